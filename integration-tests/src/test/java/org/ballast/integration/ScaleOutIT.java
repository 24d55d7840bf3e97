package org.ballast.integration;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.extension.ExtendWith;

/** A second optimizer, and a second reporter that takes only two unfinished studies. */
@ExtendWith(ServiceCluster.Shared.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ScaleOutIT {
    private static final String SEARCHED = "ballast_messages_handled_total{topic=\"ballast.studies\"}";

    private final ServiceCluster cluster;
    private final ServiceProcess optimizer;
    private final ServiceProcess reporter;
    private final ApiClient first;
    private final ApiClient second;

    ScaleOutIT(ServiceCluster cluster) throws IOException {
        this.cluster = cluster;
        optimizer = cluster.newOptimizer();
        reporter = new ServiceProcess("reporter", cluster.broker, "ballast.reporter.max-unfinished=2");
        optimizer.start();
        reporter.up();
        cluster.awaitMembers("optimizer", 2);
        cluster.awaitMembers("reporter", 2);
        first = cluster.reporter.api;
        second = reporter.api;
    }

    @AfterAll
    void stop() {
        optimizer.close();
        reporter.close();
    }

    @Test
    void twoOptimizersShareStudiesAndBothReportersAnswerForAll() throws Exception {
        String expected = SampleStudies.localResult(SampleStudies.SMALL);
        double before = cluster.optimizer.api.metric(SEARCHED);
        double theirsBefore = optimizer.api.metric(SEARCHED);
        // A study's id decides who searches it, so it may take a few.
        JvmProcess.eventually().until(() -> {
            for (List<ApiClient> pair : List.of(List.of(first, second), List.of(second, first))) {
                String id = pair.get(0).submit(SampleStudies.SMALL);
                assertThat(pair.get(1).result(id)).isEqualTo(expected);
                assertThat(pair.get(0).get(id, "/result").body()).isEqualTo(expected);
            }
            return cluster.optimizer.api.metric(SEARCHED) > before && optimizer.api.metric(SEARCHED) > theirsBefore;
        });
        assertThat(second.get(ApiClient.STUDIES).body())
                .isEqualTo(first.get(ApiClient.STUDIES).body());
    }

    @Test
    void oneIdempotencyKeyGivesOneStudyAtAnyReporter() throws Exception {
        FutureTask<HttpResponse<String>> rival =
                new FutureTask<>(() -> second.postWithKey("once", SampleStudies.SMALL));
        new Thread(rival).start();
        String id = ApiClient.id(first.postWithKey("once", SampleStudies.SMALL));

        assertThat(ApiClient.id(rival.get())).isEqualTo(id);
        assertThat(first.result(id)).isEqualTo(SampleStudies.localResult(SampleStudies.SMALL));
        assertThat(ApiClient.id(second.postWithKey("once", SampleStudies.SMALL)))
                .isEqualTo(id);
        assertThat(second.postWithKey("once", SampleStudies.MANY_ROUNDS).body()).contains("409", "a different study");
        first.send("DELETE", ApiClient.STUDIES + "/" + id);
        assertThat(second.postWithKey("once", SampleStudies.SMALL).body()).contains("409", "was deleted");
    }

    @Test
    void pastTheLimitOfUnfinishedStudiesTheAnswerIs429() throws Exception {
        String keyed = ApiClient.id(second.postWithKey("endless", SampleStudies.ENDLESS));
        String other = first.submit(SampleStudies.ENDLESS);

        HttpResponse<String> refused = second.post("application/yaml", SampleStudies.SMALL);
        HttpResponse<String> repeated = second.postWithKey("endless", SampleStudies.ENDLESS);
        first.cancel(keyed);
        first.cancel(other);

        assertThat(refused.statusCode()).isEqualTo(429);
        assertThat(refused.headers().firstValue("Retry-After")).isPresent();
        assertThat(refused.body()).contains("2 unfinished studies");
        assertThat(ApiClient.id(repeated)).isEqualTo(keyed);
        second.result(second.submit(SampleStudies.SMALL));
    }
}
