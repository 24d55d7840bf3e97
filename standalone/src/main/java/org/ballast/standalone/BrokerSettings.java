package org.ballast.standalone;

import io.smallrye.config.ConfigMapping;
import java.nio.file.Path;

@ConfigMapping(prefix = "ballast.broker")
interface BrokerSettings {
    Path directory();

    int port();
}
