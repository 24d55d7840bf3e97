package org.ballast.cli.remote;

import java.net.URI;
import java.util.Map;
import org.ballast.cli.common.CommandFailure;
import org.ballast.cli.common.ProgressBar;
import org.ballast.formats.StudyBundle;

/** Runs a study through the services. */
public final class RemoteRun {
    private final URI server;

    public RemoteRun(URI server) {
        this.server = server;
    }

    /** Every output file, by name. */
    @SuppressWarnings("DoNotCallSuggester")
    public Map<String, byte[]> run(StudyBundle bundle, ProgressBar bar) {
        throw new CommandFailure("This build has no services, so it cannot run a study on " + server + ".");
    }
}
