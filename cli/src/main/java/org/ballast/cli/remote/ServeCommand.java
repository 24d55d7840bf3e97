package org.ballast.cli.remote;

import org.ballast.cli.common.CommandFailure;
import picocli.CommandLine.Command;

/** Runs the four services and a broker in this process. */
@Command(name = "serve", description = "Runs the four services and an embedded Kafka broker, on loopback.")
public final class ServeCommand implements Runnable {
    @Override
    public void run() {
        throw new CommandFailure("This build has no services.");
    }
}
