package org.ballast.integration;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.ballast.messaging.Topic;
import org.junit.jupiter.api.Test;

/** Measures the bytes through one broker with 1, 2, 4 and 8 projectors. Run by {@code deploy/traffic}. */
class TrafficCheck {
    private static final double LIMIT = 1.5;

    @Test
    void theBytesGrowWithNeitherTheProjectorsNorTheRounds() throws Exception {
        String fund = SampleStudies.fund(20_000, "5%").replace("years: 10", "years: 20");
        Map<String, String> studies = new LinkedHashMap<>();
        studies.put("grid", fund);
        studies.put("climb", fund.replace("grid, step: 5%", "powell"));
        Map<String, String> expected = new HashMap<>();
        Map<String, Double> withOne = new HashMap<>();
        List<ServiceProcess> services = new ArrayList<>();
        List<ServiceProcess> projectors = new ArrayList<>();
        SoftAssertions softly = new SoftAssertions();
        try (BrokerQuorum quorum = new BrokerQuorum(1)) {
            for (String module : List.of("reporter", "optimizer", "scenario-generator")) {
                services.add(
                        quorum.service(module, "ballast.topics.partitions=16").up());
            }
            ApiClient api = services.get(0).api;
            for (int count : List.of(1, 2, 4, 8)) {
                while (projectors.size() < count) {

                    projectors.add(
                            quorum.service("projector", "ballast.cores=1").up());
                }
                JvmProcess.eventually()
                        .ignoreExceptions()
                        .until(() -> quorum.broker.isShared("ballast-projector", count));
                for (Map.Entry<String, String> study : studies.entrySet()) {
                    double items = sum(projectors, "ballast_items_projected_total");
                    double rounds = services.get(1).api.metric("ballast_round_seconds_count");
                    double read = sum(projectors, "ballast_blocks_read_total");
                    double remade = sum(projectors, "ballast_blocks_remade_total");
                    Traffic before = quorum.traffic();
                    String result = api.result(api.submit(study.getValue()));
                    Traffic traffic = quorum.traffic().since(before);
                    double size = SampleStudies.scenarioBytes(study.getValue());
                    System.out.printf(
                            "%d projectors, %s: %.0f rounds, %.0f items, %.0f blocks read and %.0f made again. Of %.1f MB, scenarios are %.3f in and %.3f out, and all topics %.3f and %.3f%n",
                            count,
                            study.getKey(),
                            services.get(1).api.metric("ballast_round_seconds_count") - rounds,
                            sum(projectors, "ballast_items_projected_total") - items,
                            sum(projectors, "ballast_blocks_read_total") - read,
                            sum(projectors, "ballast_blocks_remade_total") - remade,
                            size / 1e6,
                            traffic.in(Topic.SCENARIOS) / size,
                            traffic.out(Topic.SCENARIOS) / size,
                            traffic.in() / size,
                            traffic.out() / size);
                    softly.assertThat(Math.max(traffic.in(Topic.SCENARIOS), traffic.out(Topic.SCENARIOS)) / size)
                            .isLessThan(LIMIT);
                    double total = traffic.in() + traffic.out();
                    softly.assertThat(total).isLessThan(1.05 * withOne.computeIfAbsent(study.getKey(), first -> total));
                    softly.assertThat(result).isEqualTo(expected.computeIfAbsent(study.getKey(), first -> result));
                }
            }
        } finally {
            Stream.concat(services.stream(), projectors.stream()).forEach(ServiceProcess::kill);
        }
        softly.assertAll();
    }

    private static double sum(List<ServiceProcess> services, String metric) throws Exception {
        double sum = 0;
        for (ServiceProcess service : services) {
            sum += service.api.metric(metric);
        }
        return sum;
    }
}
