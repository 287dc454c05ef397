package org.krylov.tests.remote;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serializable;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;

/** One end of the conversation between the tests and the KNIME they started: a call, then its reply, and so on. */
public final class Line implements Closeable {
    /** The system property that tells the driver where the socket file is. */
    public static final String SOCKET = "krylov.driver.socket";

    public record Call(Class<?> service, String method, Class<?>[] types, Object[] arguments) implements Serializable {}

    /** The reply to a call that threw. */
    public record Failure(String message, String trace) implements Serializable {}

    private final SocketChannel channel;
    private final ObjectOutputStream out;
    private final ObjectInputStream in;

    public Line(SocketChannel channel) throws IOException {
        this.channel = channel;
        out = new ObjectOutputStream(new BufferedOutputStream(Channels.newOutputStream(channel)));
        out.flush();
        in = new ObjectInputStream(new BufferedInputStream(Channels.newInputStream(channel)));
    }

    public void send(Object message) throws IOException {
        out.reset();
        out.writeObject(message);
        out.flush();
    }

    public Object receive() throws IOException, ClassNotFoundException {
        return in.readObject();
    }

    @Override
    public void close() throws IOException {
        channel.close();
    }
}
