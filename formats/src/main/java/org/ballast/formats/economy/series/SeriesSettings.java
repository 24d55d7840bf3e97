package org.ballast.formats.economy.series;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import org.apache.commons.math3.linear.MatrixUtils;
import org.ballast.engine.economy.Covariance;
import org.ballast.engine.economy.series.Variable;
import org.ballast.formats.Fault;
import org.ballast.formats.settings.Section;
import org.ballast.formats.settings.Setting;

/** Reads the settings that have an entry for each of an economy's series. */
record SeriesSettings(List<Variable> variables) {
    private static final double LARGEST = 1e30;
    private static final int MOST_ITEMS = 100;

    /** From the keys series and logged. */
    static SeriesSettings read(Section section) {
        List<String> names = new ArrayList<>();
        for (Setting item : section.get("series").someItems(Variable.MAX_COUNT)) {
            String name = item.text();
            if (names.contains(name)) {
                throw item.fatal(Fault.quote(name) + " is listed twice; remove or rename one");
            }
            names.add(name);
        }
        List<String> logged = section.get("logged").items(Variable.MAX_COUNT, item -> item.name(names));
        return new SeriesSettings(names.stream()
                .map(name -> new Variable(name, logged.contains(name) ? Variable.Scale.LOG : Variable.Scale.LEVEL))
                .toList());
    }

    List<String> names() {
        return Variable.names(variables);
    }

    /** From the key covariance, or from sd and correlations. Shocks are independent if there are no correlations. */
    Covariance covariance(Section section) {
        int size = variables.size();
        section.either("covariance", "sd");
        section.either("covariance", "correlations");
        if (section.has("covariance")) {
            double[][] covariance = matrix(section.get("covariance"), size, "series");
            return section.get("covariance").build(() -> Covariance.of(names(), covariance));
        }
        double[] sd = each(section.get("sd"), size, "a number", "series").stream()
                .mapToDouble(item -> item.number(0, LARGEST))
                .toArray();
        double[][] correlation = section.has("correlations")
                ? matrix(section.get("correlations"), size, "series")
                : MatrixUtils.createRealIdentityMatrix(size).getData();
        return section.get("correlations").build(() -> Covariance.of(names(), sd, correlation));
    }

    /** Modelled values by time and series. The series that nothing looks back at may be left out. */
    double[][] start(Setting setting, int times, Collection<String> optional) {
        return past(setting, times, optional, (item, variable) -> {
            boolean isRate = Variable.YIELDS.contains(variable.name())
                    || List.of(Variable.INFLATION, Variable.REAL_YIELD).contains(variable.name());
            double natural = isRate ? item.rate(-0.5, 0.99) : number(item);
            return item.build(() -> variable.modelled(natural));
        });
    }

    /** Past shocks by time and series, which are zero if left out. */
    double[][] shocks(Setting setting, int times) {
        return past(setting, times, names(), (item, variable) -> item.number(-1, 1));
    }

    private double[][] past(
            Setting setting, int times, Collection<String> optional, ToDoubleBiFunction<Setting, Variable> reader) {
        Section section = setting.dependent().section().allow(names());
        double[][] past = new double[times][variables.size()];
        for (int i = 0; i < variables.size(); i++) {
            Variable variable = variables.get(i);
            if (!section.has(variable.name()) && optional.contains(variable.name())) {
                continue;
            }
            double[] values = section.get(variable.name()).someItems(MOST_ITEMS).stream()
                    .mapToDouble(item -> reader.applyAsDouble(item, variable))
                    .toArray();
            if (values.length != 1 && values.length != times) {
                throw section.get(variable.name())
                        .fatal("there are " + values.length + " values; give one"
                                + (times > 1 ? ", or the last " + times + " with the oldest first" : ""));
            }
            for (int t = 0; t < times; t++) {
                past[t][i] = values[t % values.length];
            }
        }
        return past;
    }

    static double number(Setting setting) {
        return setting.number(-LARGEST, LARGEST);
    }

    static double[] vector(Setting setting, int size, String ofWhat) {
        return each(setting, size, "a number", ofWhat).stream()
                .mapToDouble(SeriesSettings::number)
                .toArray();
    }

    static double[][] matrix(Setting setting, int size, String ofWhat) {
        return each(setting, size, "a row", ofWhat).stream()
                .map(row -> vector(row, size, ofWhat))
                .toArray(double[][]::new);
    }

    private static List<Setting> each(Setting setting, int size, String item, String ofWhat) {
        List<Setting> items = setting.items(MOST_ITEMS);
        if (items.size() != size) {
            throw setting.fatal("expected a list of " + size + ", not " + items.size() + "; give " + item + " for each "
                    + ofWhat + ", in order");
        }
        return items;
    }
}
