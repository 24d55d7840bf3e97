package org.ballast.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.time.Duration;
import org.ballast.messaging.Topic;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;

/** One projector, with one thread and an engine that is never compiled, so that work piles up before it. */
@ExtendWith(ServiceCluster.Shared.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SlowProjectorIT {
    private static final int POLL_INTERVAL_SECONDS = 3;
    private static final String TINY = SampleStudies.fund(100, "50%");
    private static final String BLOCKS_READ = "ballast_cache_misses_total";

    private final TestBroker broker;
    private final ApiClient api;
    private final ServiceProcess projector;

    SlowProjectorIT(ServiceCluster cluster) {
        broker = cluster.broker;
        api = cluster.reporter.api;
        cluster.projectors.forEach(ServiceProcess::stop);
        projector = new ServiceProcess(
                "projector",
                broker,
                "-XX:CompileCommand=quiet",
                "-XX:CompileCommand=exclude,org.ballast.engine.*::*",
                "ballast.cores=1",
                "ballast.crew.stop-wait=100s",
                "mp.messaging.incoming.work.max.poll.interval.ms=" + 1000 * POLL_INTERVAL_SECONDS);
    }

    @BeforeEach
    void start() throws IOException {
        projector.up();
    }

    @AfterAll
    void stop() {
        projector.close();
    }

    private static String endless(int years) {
        return SampleStudies.ENDLESS.replace("years: 10", "years: " + years);
    }

    /** Returns once the projector is running the study's first item. */
    private String begin(String study) throws Exception {
        double before = projector.api.metric(BLOCKS_READ);
        String id = api.submit(study);
        JvmProcess.eventually().until(() -> projector.api.metric(BLOCKS_READ) > before);
        return id;
    }

    @Test
    void aSmallStudyTakesTurnsWithALargeOne() throws Exception {
        String large = begin(SampleStudies.fund(32_000, "10%"));
        String small = api.submit(TINY);

        assertThat(api.result(small)).isEqualTo(SampleStudies.localResult(TINY));
        JvmProcess.eventually().until(() -> api.metric("ballast_consumer_lag{topic=\"ballast.work\"}") > 0);
        api.cancel(large);
        long asked = broker.times(Topic.WORK, small).get(0);
        long answered = broker.times(Topic.STATISTICS, small).get(0);
        assertThat(broker.times(Topic.STATISTICS, large))
                .as("the items that went first, of the 16 that the large study has out")
                .filteredOn(time -> time > asked && time < answered)
                .hasSizeLessThan(4);
    }

    @Test
    void aSmallStudyDoesNotWaitForALargeOnesItem() throws Exception {
        String large = begin(endless(100));
        assertThat(api.result(api.submit(TINY))).isEqualTo(SampleStudies.localResult(TINY));
        api.cancel(large);
        assertThat(broker.read(Topic.STATISTICS, large)).isEmpty();
    }

    @Test
    void cancellingAbandonsTheItemInHand() throws Exception {
        String id = begin(endless(50));
        api.cancel(id);
        // The next large study needs the same thread.
        api.cancel(begin(endless(50)));
        assertThat(broker.read(Topic.STATISTICS, id)).isEmpty();
    }

    @Test
    void anItemThatOutlastsThePollIntervalIsNotDeliveredAgain() throws Exception {
        api.result(api.submit(TINY));
        String rebalances = "kafka_consumer_coordinator_rebalance_total{client_id=\"kafka-consumer-work\"";
        JvmProcess.eventually().until(() -> projector.api.metric(rebalances) > 0);
        double before = projector.api.metric(rebalances);
        // Longer each time, until one is long enough on this machine.
        for (int years = 9; projector.api.metric("ballast_item_seconds_max") <= POLL_INTERVAL_SECONDS + 1; years *= 2) {
            String id = api.submit(endless(years));
            JvmProcess.eventually()
                    .pollInterval(Duration.ofSeconds(1))
                    .until(() -> !broker.read(Topic.STATISTICS, id).isEmpty());
            api.cancel(id);
        }
        assertThat(projector.api.metric(rebalances)).isEqualTo(before);
    }

    @Test
    void aProjectorThatIsStoppedFinishesItsItemAndLeavesItsGroup() throws Exception {
        String id = begin(SampleStudies.fund(32_000, "10%"));
        projector.stop();

        assertThat(broker.read(Topic.STATISTICS, id)).isNotEmpty();
        assertThat(broker.isShared("ballast-projector", 0)).isTrue();
        api.cancel(id);
    }
}
