package org.ballast.reporter.monitor;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Vertx;
import io.vertx.core.VertxException;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpResponseExpectation;
import io.vertx.core.http.RequestOptions;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Posts alerts in order to the operator's address, if there is one. A slow receiver holds up no monitor. */
@Singleton
final class AlertWebhook {
    private static final Logger LOG = Logger.getLogger(AlertWebhook.class);
    private static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration INITIAL_BACKOFF = Duration.ofSeconds(1);
    private static final int RETRIES = 5;
    private static final int MAX_QUEUED = 1000;

    private final Optional<RequestOptions> target;
    private final HttpClient client;
    private final Counter failures;
    private final ExecutorService sender;

    AlertWebhook(MonitorSettings settings, Vertx vertx, MeterRegistry meters) {
        target = settings.webhook().map(AlertWebhook::target);
        client = vertx.createHttpClient();
        failures = meters.counter("ballast.webhook.failures");
        sender = new ThreadPoolExecutor(
                1,
                1,
                0,
                TimeUnit.SECONDS,
                new ArrayBlockingQueue<>(MAX_QUEUED),
                (task, pool) -> recordFailure("too many are waiting"));
    }

    static RequestOptions target(String address) {
        try {
            return new RequestOptions()
                    .setMethod(HttpMethod.POST)
                    .setAbsoluteURI(address)
                    .setTimeout(REQUEST_TIMEOUT.toMillis())
                    .putHeader(HttpHeaders.CONTENT_TYPE, "application/json");
        } catch (VertxException | IllegalArgumentException e) {
            // The address may hold a secret, so neither it nor the cause is shown.
            throw new ConfigurationException(
                    "ballast.monitors.webhook is not an address; give one that starts http:// or https://");
        }
    }

    @PreDestroy
    void stop() {
        sender.shutdownNow();
    }

    void post(byte[] json) {
        target.ifPresent(options -> sender.execute(() -> deliver(options, json)));
    }

    private void deliver(RequestOptions options, byte[] json) {
        try {
            Uni.createFrom()
                    .completionStage(() -> client.request(options)
                            .compose(request -> request.send(Buffer.buffer(json)))
                            .expecting(HttpResponseExpectation.SC_SUCCESS)
                            .toCompletionStage())
                    .onFailure()
                    .retry()
                    .withBackOff(INITIAL_BACKOFF)
                    .atMost(RETRIES)
                    .await()
                    .indefinitely();
        } catch (RuntimeException e) {
            recordFailure(e.getClass().getSimpleName());
        }
    }

    private void recordFailure(String why) {
        failures.increment();
        LOG.warnf("The webhook did not take an alert (%s); it is on the topic", why);
    }
}
