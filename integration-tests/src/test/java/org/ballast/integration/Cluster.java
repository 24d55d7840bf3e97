package org.ballast.integration;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** The four services as separate processes, with two projectors, on a real broker. All tests share one. */
final class Cluster implements AutoCloseable {
    static final int MAX_STUDY_BYTES = 8 << 20;

    final Broker broker;
    final Service generator;
    final Service optimizer;
    final Service reporter;
    final List<Service> projectors;

    Cluster() throws IOException {
        broker = Broker.start(Jvm.scratch("kafka"));
        generator = new Service("scenario-generator", broker);
        optimizer = newOptimizer();
        reporter = new Service("reporter", broker, "ballast.reporter.max-study-size=" + MAX_STUDY_BYTES);
        // The second has no room for a block, so it reads the log every time.
        projectors = List.of(
                new Service("projector", broker), new Service("projector", broker, "ballast.projector.cache=1K"));
    }

    Service newOptimizer() {
        return new Service("optimizer", broker, "ballast.optimizer.window=16", "ballast.optimizer.resend-after=10s");
    }

    void awaitMembers(String service, int members) {
        Jvm.eventually().ignoreExceptions().until(() -> broker.isShared("ballast-" + service, members));
    }

    List<Service> services() {
        return Stream.concat(Stream.of(generator, optimizer, reporter), projectors.stream())
                .toList();
    }

    /** Starts whichever services are not running, and waits until both projectors have a share of the work. */
    Cluster whole() throws IOException {
        for (Service service : services()) {
            service.start();
        }
        services().forEach(Service::awaitReady);
        awaitMembers("projector", projectors.size());
        return this;
    }

    @Override
    public void close() {
        services().forEach(Service::kill);
        broker.close();
    }

    /** Gives the cluster, whole, to a test that asks for it, and closes it after the last. */
    static final class Shared implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == Cluster.class;
        }

        @Override
        public Cluster resolveParameter(ParameterContext parameter, ExtensionContext context) {
            ExtensionContext.Store store = context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
            try {
                if (store.get(Cluster.class) == null) {
                    store.put(Cluster.class, new Cluster());
                }
                return store.get(Cluster.class, Cluster.class).whole();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
