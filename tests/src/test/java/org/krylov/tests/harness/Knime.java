package org.krylov.tests.harness;

import java.io.IOException;
import java.lang.reflect.Proxy;
import java.net.StandardProtocolFamily;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.krylov.tests.Project;
import org.krylov.tests.remote.Catalogue;
import org.krylov.tests.remote.Editor;
import org.krylov.tests.remote.Line;
import org.krylov.tests.remote.Publisher;
import org.krylov.tests.remote.Runner;
import org.krylov.tests.remote.Screens;
import org.krylov.tests.remote.TestFramework;

/** A running KNIME with the site's bundle and the driver in it. The two talk through a socket file, not a network. */
public final class Knime implements AutoCloseable {
    private static final String DRIVER = "org.krylov.tests.driver";

    private static Path compiledDriver;

    private final Launch launch;
    private final Process process;
    private final Line line;
    private int folders;

    /** Something that KNIME refused or failed to do. The cause holds its stack trace. */
    static final class Refusal extends RuntimeException {
        Refusal(Line.Failure failure) {
            super(failure.message(), new Exception(failure.trace()));
        }
    }

    public Knime(Installation installation, String name, String... javaOptions) throws IOException {
        // A socket file's path may have about 100 characters, too few for the project's folder.
        Path socket = Files.createTempDirectory("krylov").resolve("driver");
        launch = new Launch(installation, name)
                .withBundle(Site.BUNDLE, Site.bundle())
                .withBundle(DRIVER, driver(installation))
                .withJavaOptions(javaOptions)
                .withJavaOptions("-D" + Line.SOCKET + "=" + socket);
        try (ServerSocketChannel server = ServerSocketChannel.open(StandardProtocolFamily.UNIX)) {
            server.bind(UnixDomainSocketAddress.of(socket));
            process = launch.start(DRIVER + ".application");
            Thread waiting = Thread.currentThread();
            var watch = process.onExit().thenRun(waiting::interrupt);
            try {
                line = new Line(server.accept());
            } catch (IOException ended) {
                Thread.interrupted();
                throw new IOException("KNIME did not start:\n" + launch.output(), ended);
            }
            watch.cancel(false);
        } finally {
            Files.deleteIfExists(socket);
            Files.delete(socket.getParent());
        }
    }

    private static synchronized Path driver(Installation installation) throws IOException {
        if (compiledDriver == null) {
            Path bundle = Folders.fresh("driver");
            Path resources = Project.path("tests/src/driver/resources");
            for (Path file : Folders.files(resources, "")) {
                Folders.write(bundle.resolve(resources.relativize(file)), Files.readAllBytes(file));
            }
            List<Path> sources = List.of(
                    Project.path("tests/src/driver/java"), Project.path("tests/src/test/java/org/krylov/tests/remote"));
            Javac.compile(installation, sources, List.of(), bundle);
            compiledDriver = bundle;
        }
        return compiledDriver;
    }

    /** A new, empty workflow. */
    public Workflow create(String name) throws Exception {
        Path folder = Files.createDirectories(newFolder().resolve(name));
        return new Workflow(this, editor().create(folder.toString()), folder);
    }

    /** Unpacks a .knwf file into the workspace, as importing it does, and gives the folder that it holds. */
    public Path unpack(Path archive) throws IOException {
        Path folder = newFolder();
        var entries = Folders.entries(archive);
        Folders.write(folder, entries);
        return folder.resolve(entries.keySet().iterator().next().split("/")[0]);
    }

    public Workflow open(Path folder) throws Exception {
        return new Workflow(this, editor().open(folder.toString()), folder);
    }

    private Path newFolder() {
        return launch.workspace().resolve(Integer.toString(++folders));
    }

    public Catalogue catalogue() {
        return service(Catalogue.class);
    }

    public Editor editor() {
        return service(Editor.class);
    }

    public Runner runner() {
        return service(Runner.class);
    }

    public Screens screens() {
        return service(Screens.class);
    }

    public Publisher publisher() {
        return service(Publisher.class);
    }

    public TestFramework testFramework() {
        return service(TestFramework.class);
    }

    private <T> T service(Class<T> type) {
        return type.cast(
                Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, arguments) -> {
                    line.send(new Line.Call(type, method.getName(), method.getParameterTypes(), arguments));
                    Object reply = line.receive();
                    if (reply instanceof Line.Failure failure) {
                        throw new Refusal(failure);
                    }
                    return reply;
                }));
    }

    @Override
    public void close() throws IOException, InterruptedException {
        line.close();
        launch.await(process);
    }
}
