package org.ballast.standalone;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;

/** The only address on which anything here listens. */
public final class Loopback {
    public static final String HOST = "127.0.0.1";

    private Loopback() {}

    /** Checks that a port can be listened on, and returns it. For 0 it finds one. */
    @SuppressWarnings("AddressSelection") // The host is a literal address.
    static int availablePort(int port) throws IOException {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getByName(HOST))) {
            return socket.getLocalPort();
        }
    }

    public static int freePort() {
        try {
            return availablePort(0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
