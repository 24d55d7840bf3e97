package org.ballast.integration;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/** The four services as separate processes, with two projectors, on a real broker. All tests share one. */
final class ServiceCluster implements AutoCloseable {
    static final int MAX_STUDY_BYTES = 8 << 20;

    final TestBroker broker;
    final ServiceProcess generator;
    final ServiceProcess optimizer;
    final ServiceProcess reporter;
    final List<ServiceProcess> projectors;

    ServiceCluster() throws IOException {
        broker = TestBroker.start(JvmProcess.scratch("kafka"));
        generator = new ServiceProcess("scenario-generator", broker);
        optimizer = newOptimizer();
        reporter = new ServiceProcess("reporter", broker, "ballast.reporter.max-study-size=" + MAX_STUDY_BYTES);
        // The second has no room for a block, so it makes each again every time.
        projectors = List.of(
                new ServiceProcess("projector", broker),
                new ServiceProcess("projector", broker, "ballast.projector.cache=1K"));
    }

    ServiceProcess newOptimizer() {
        return new ServiceProcess(
                "optimizer",
                broker,
                "ballast.optimizer.window=16",
                "ballast.optimizer.studies=2",
                "ballast.optimizer.resend-after=10s");
    }

    void awaitMembers(String service, int members) {
        JvmProcess.eventually().ignoreExceptions().until(() -> broker.isShared("ballast-" + service, members));
    }

    List<ServiceProcess> services() {
        return Stream.concat(Stream.of(generator, optimizer, reporter), projectors.stream())
                .toList();
    }

    /** Starts whichever services are not running, and waits until both projectors have a share of the work. */
    ServiceCluster allRunning() throws IOException {
        for (ServiceProcess service : services()) {
            service.start();
        }
        services().forEach(ServiceProcess::awaitReady);
        awaitMembers("projector", projectors.size());
        return this;
    }

    @Override
    public void close() {
        services().forEach(ServiceProcess::kill);
        broker.close();
    }

    /** Gives the running cluster to a test that asks for it, and closes it after the last. */
    static final class Shared implements ParameterResolver {
        @Override
        public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
            return parameter.getParameter().getType() == ServiceCluster.class;
        }

        @Override
        public ServiceCluster resolveParameter(ParameterContext parameter, ExtensionContext context) {
            ExtensionContext.Store store = context.getRoot().getStore(ExtensionContext.Namespace.GLOBAL);
            try {
                if (store.get(ServiceCluster.class) == null) {
                    store.put(ServiceCluster.class, new ServiceCluster());
                }
                return store.get(ServiceCluster.class, ServiceCluster.class).allRunning();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
