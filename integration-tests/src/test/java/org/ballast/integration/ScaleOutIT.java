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
@ExtendWith(Cluster.Shared.class)
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class ScaleOutIT {
    private static final String SEARCHED = "ballast_messages_handled_total{topic=\"ballast.studies\"}";

    private final Cluster cluster;
    private final Service optimizer;
    private final Service reporter;
    private final Api first;
    private final Api second;

    ScaleOutIT(Cluster cluster) throws IOException {
        this.cluster = cluster;
        optimizer = cluster.newOptimizer();
        reporter = new Service("reporter", cluster.broker, "ballast.reporter.max-unfinished=2");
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
        String expected = Samples.localResult(Samples.SMALL);
        double before = cluster.optimizer.api.metric(SEARCHED);
        double theirsBefore = optimizer.api.metric(SEARCHED);
        // A study's id decides who searches it, so it may take a few.
        Jvm.eventually().until(() -> {
            for (List<Api> pair : List.of(List.of(first, second), List.of(second, first))) {
                String id = pair.get(0).submit(Samples.SMALL);
                assertThat(pair.get(1).result(id)).isEqualTo(expected);
                assertThat(pair.get(0).get(id, "/result").body()).isEqualTo(expected);
            }
            return cluster.optimizer.api.metric(SEARCHED) > before && optimizer.api.metric(SEARCHED) > theirsBefore;
        });
        assertThat(second.get(Api.STUDIES).body())
                .isEqualTo(first.get(Api.STUDIES).body());
    }

    @Test
    void oneIdempotencyKeyGivesOneStudyAtAnyReporter() throws Exception {
        FutureTask<HttpResponse<String>> rival = new FutureTask<>(() -> second.postWithKey("once", Samples.SMALL));
        new Thread(rival).start();
        String id = Api.id(first.postWithKey("once", Samples.SMALL));

        assertThat(Api.id(rival.get())).isEqualTo(id);
        assertThat(first.result(id)).isEqualTo(Samples.localResult(Samples.SMALL));
        assertThat(Api.id(second.postWithKey("once", Samples.SMALL))).isEqualTo(id);
        assertThat(second.postWithKey("once", Samples.MANY_ROUNDS).body()).contains("409", "a different study");
        first.send("DELETE", Api.STUDIES + "/" + id);
        assertThat(second.postWithKey("once", Samples.SMALL).body()).contains("409", "was deleted");
    }

    @Test
    void pastTheLimitOfUnfinishedStudiesTheAnswerIs429() throws Exception {
        String keyed = Api.id(second.postWithKey("endless", Samples.ENDLESS));
        String other = first.submit(Samples.ENDLESS);

        HttpResponse<String> refused = second.post("application/yaml", Samples.SMALL);
        HttpResponse<String> repeated = second.postWithKey("endless", Samples.ENDLESS);
        first.cancel(keyed);
        first.cancel(other);

        assertThat(refused.statusCode()).isEqualTo(429);
        assertThat(refused.headers().firstValue("Retry-After")).isPresent();
        assertThat(refused.body()).contains("2 unfinished studies");
        assertThat(Api.id(repeated)).isEqualTo(keyed);
        second.result(second.submit(Samples.SMALL));
    }
}
