package org.ballast.reporter.monitor;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.time.Duration;
import java.util.Optional;

@ConfigMapping(prefix = "ballast.monitors")
interface MonitorSettings {
    /** How many there may be, which also bounds the labels of their gauges. */
    @WithDefault("100")
    int most();

    /** The time with no update after which a run starts. */
    @WithDefault("1s")
    Duration settle();

    /** How many of a monitor's latest runs keep their studies, with the reports. Every run keeps its figures. */
    @WithDefault("20")
    int keptStudies();

    /** Where to post each alert. */
    Optional<String> webhook();
}
