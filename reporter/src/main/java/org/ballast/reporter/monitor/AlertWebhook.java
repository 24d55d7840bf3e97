package org.ballast.reporter.monitor;

import io.micrometer.core.instrument.Counter;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.runtime.configuration.ConfigurationException;
import io.quarkus.runtime.util.ExceptionUtil;
import io.vertx.core.Vertx;
import io.vertx.core.VertxException;
import io.vertx.core.buffer.Buffer;
import io.vertx.core.http.HttpClient;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.RequestOptions;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.ballast.formats.Fault;
import org.ballast.messaging.Topic;
import org.ballast.messaging.log.MessagePublisher;
import org.ballast.messaging.log.Subscriptions;
import org.jboss.logging.Logger;

/** Posts each alert on the topic to the operator's address, if there is one: in order, and at least once. */
@Singleton
final class AlertWebhook {
    private static final Logger LOG = Logger.getLogger(AlertWebhook.class);
    private static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration INITIAL_BACKOFF = Duration.ofSeconds(1);
    private static final Duration MAX_BACKOFF = Duration.ofSeconds(30);
    /** These find fault with one alert, which would otherwise hold up the rest for ever. */
    private static final Set<Integer> REJECTIONS = Set.of(400, 413, 422);

    private final Optional<RequestOptions> target;
    private final HttpClient client;
    private final MessagePublisher publisher;
    private final Counter failures;
    private final Counter deadLetters;
    private Duration backoff = INITIAL_BACKOFF;

    AlertWebhook(MonitorSettings settings, Vertx vertx, MessagePublisher publisher, MeterRegistry meters) {
        target = settings.webhook().map(AlertWebhook::target);
        client = vertx.createHttpClient();
        this.publisher = publisher;
        failures = meters.counter("ballast.webhook.failures");
        deadLetters = meters.counter("ballast.dead.letters", "topic", Topic.ALERTS.kafkaName());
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

    void start(@Observes StartupEvent event, Subscriptions subscriptions) {
        target.ifPresent(
                options -> subscriptions.join(Topic.ALERTS, "ballast-webhook", alert -> deliver(options, alert)));
    }

    private Duration deliver(RequestOptions options, ConsumerRecord<String, byte[]> alert) {
        int status;
        try {
            status = client.request(options)
                    .compose(request -> request.send(Buffer.buffer(alert.value())))
                    .toCompletionStage()
                    .toCompletableFuture()
                    .orTimeout(2 * REQUEST_TIMEOUT.toSeconds(), TimeUnit.SECONDS)
                    .join()
                    .statusCode();
        } catch (CompletionException e) {
            // Its message may quote the address.
            return retry(
                    alert,
                    "gave no answer ("
                            + ExceptionUtil.getRootCause(e).getClass().getSimpleName() + ")");
        }
        if (REJECTIONS.contains(status)) {
            String reason = "The webhook answered " + status + " to " + describe(alert);
            publisher.deadLetter(alert, reason);
            failures.increment();
            deadLetters.increment();
            LOG.warnf("%s, which is now a dead letter", reason);
        } else if (status / 100 != 2) {
            return retry(alert, "answered " + status);
        }
        backoff = INITIAL_BACKOFF;
        return Duration.ZERO;
    }

    private Duration retry(ConsumerRecord<String, byte[]> alert, String what) {
        Duration delay = backoff;
        backoff = Collections.min(List.of(delay.multipliedBy(2), MAX_BACKOFF));
        failures.increment();
        LOG.warnf("The webhook %s to %s; trying again in %d s", what, describe(alert), delay.toSeconds());
        return delay;
    }

    private static String describe(ConsumerRecord<String, byte[]> alert) {
        return "the alert of monitor " + Fault.quote(String.valueOf(alert.key())) + " at offset " + alert.offset();
    }
}
