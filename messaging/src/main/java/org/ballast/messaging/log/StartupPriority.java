package org.ballast.messaging.log;

/** The order in which a service starts. Channels open after all of these. */
public final class StartupPriority {
    public static final int BROKER = 100;
    public static final int TOPICS = 200;
    public static final int FOLLOWERS = 300;

    private StartupPriority() {}
}
