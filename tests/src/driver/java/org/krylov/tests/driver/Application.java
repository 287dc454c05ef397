package org.krylov.tests.driver;

import java.io.EOFException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.reflect.InvocationTargetException;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.SocketChannel;
import java.util.Map;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.krylov.tests.remote.Catalogue;
import org.krylov.tests.remote.Editor;
import org.krylov.tests.remote.Line;
import org.krylov.tests.remote.Publisher;
import org.krylov.tests.remote.Runner;
import org.krylov.tests.remote.Screens;
import org.krylov.tests.remote.TestFramework;

/** Answers the tests' calls until they hang up. */
public final class Application implements IApplication {
    @Override
    public Object start(IApplicationContext context) throws Exception {
        context.applicationRunning();
        Map<Class<?>, Object> services = Map.of(
                Runner.class, new KnimeRunner(),
                Catalogue.class, new KnimeCatalogue(),
                Editor.class, new KnimeEditor(),
                Screens.class, new KnimeScreens(),
                TestFramework.class, new KnimeTestFramework(),
                Publisher.class, new KnimePublisher());
        var address = UnixDomainSocketAddress.of(System.getProperty(Line.SOCKET));
        try (Line line = new Line(SocketChannel.open(address))) {
            while (true) {
                Line.Call call = (Line.Call) line.receive();
                line.send(answer(call, services.get(call.service())));
            }
        } catch (EOFException hungUp) {
            return EXIT_OK;
        }
    }

    private static Object answer(Line.Call call, Object service) throws ReflectiveOperationException {
        try {
            return call.service().getMethod(call.method(), call.types()).invoke(service, call.arguments());
        } catch (InvocationTargetException thrown) {
            StringWriter trace = new StringWriter();
            thrown.getCause().printStackTrace(new PrintWriter(trace));
            return new Line.Failure(thrown.getCause().getMessage(), trace.toString());
        }
    }

    @Override
    public void stop() {
        // The tests end the application by hanging up.
    }
}
