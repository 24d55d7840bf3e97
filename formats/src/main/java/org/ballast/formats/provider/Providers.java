package org.ballast.formats.provider;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.ServiceLoader;
import java.util.SortedMap;
import java.util.TreeMap;

/** The providers on the class path, in the order of their keys. */
public final class Providers {
    private static final List<ModelProvider> ALL = new ArrayList<>();
    private static final SortedMap<String, LiabilityProvider> LIABILITIES = new TreeMap<>();
    private static final SortedMap<String, EconomyProvider> ECONOMIES = new TreeMap<>();

    static {
        for (ModelProvider provider : ServiceLoader.load(ModelProvider.class, Providers.class.getClassLoader())) {
            ALL.add(provider);
            if (provider instanceof LiabilityProvider liability) {
                register(LIABILITIES, liability.key(), liability);
            } else if (provider instanceof EconomyProvider economy) {
                for (String model : economy.models()) {
                    register(ECONOMIES, model, economy);
                }
            }
        }
    }

    private Providers() {}

    private static <P> void register(SortedMap<String, P> providers, String key, P provider) {
        if (providers.put(key, provider) != null) {
            throw new IllegalStateException("two providers have the key " + key);
        }
    }

    public static SortedMap<String, LiabilityProvider> liabilities() {
        return Collections.unmodifiableSortedMap(LIABILITIES);
    }

    public static SortedMap<String, EconomyProvider> economies() {
        return Collections.unmodifiableSortedMap(ECONOMIES);
    }

    public static List<ModelProvider.Starter> starters() {
        return ALL.stream()
                .sorted(Comparator.comparing(ModelProvider::key))
                .flatMap(provider -> provider.starters().stream())
                .toList();
    }
}
