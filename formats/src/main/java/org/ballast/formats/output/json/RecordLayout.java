package org.ballast.formats.output.json;

import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.ballast.engine.measure.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * A record class's components as JSON keys, worked out once.
 *
 * @param keys all that it names, with those of its inline records
 */
record RecordLayout(Constructor<?> constructor, List<Component> components, Set<String> keys) {
    private static final Pattern CAPITAL = Pattern.compile("[A-Z]");
    private static final ClassValue<RecordLayout> LAYOUTS = new ClassValue<>() {
        @Override
        protected RecordLayout computeValue(Class<?> type) {
            try {
                return inspect(type);
            } catch (ReflectiveOperationException e) {
                throw new IllegalStateException(e);
            }
        }
    };

    /** The type of an {@code Optional} component is that of its content. */
    record Component(
            String key,
            String errorKey,
            Field field,
            Type type,
            boolean isEstimateMap,
            boolean inline,
            boolean omitEmpty) {
        boolean isOptional() {
            return field.getType() == Optional.class;
        }

        @Nullable
        Object valueIn(Record holder) {
            try {
                return field.get(holder);
            } catch (IllegalAccessException e) {
                throw new IllegalStateException(e);
            }
        }
    }

    static RecordLayout of(Class<?> type) {
        return LAYOUTS.get(type);
    }

    static Type lastArgument(Type generic) {
        Type[] arguments = ((ParameterizedType) generic).getActualTypeArguments();
        return arguments[arguments.length - 1];
    }

    Object create(@Nullable Object[] values) {
        try {
            return constructor.newInstance(values);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private static RecordLayout inspect(Class<?> type) throws ReflectiveOperationException {
        List<Component> components = new ArrayList<>();
        Set<String> keys = new HashSet<>();
        for (RecordComponent each : type.getRecordComponents()) {
            String key = CAPITAL.matcher(each.getName()).replaceAll("_$0").toLowerCase(Locale.ROOT);
            // A field and not its accessor, for which Java 17 would generate a class.
            Field field = type.getDeclaredField(each.getName());
            field.setAccessible(true);
            Type content =
                    each.getType() == Optional.class ? lastArgument(each.getGenericType()) : each.getGenericType();
            boolean inline = each.isAnnotationPresent(Inline.class);
            components.add(new Component(
                    key,
                    key + RecordJson.ERROR_SUFFIX,
                    field,
                    content,
                    each.getType() == Map.class && lastArgument(content) == Estimate.class,
                    inline,
                    each.isAnnotationPresent(OmitEmpty.class)));
            if (!inline) {
                keys.addAll(List.of(key, key + RecordJson.ERROR_SUFFIX));
            } else if (content instanceof Class<?> part && part.isRecord()) {
                keys.addAll(of(part).keys());
            }
        }
        Constructor<?> constructor = type.getDeclaredConstructor(
                components.stream().map(each -> each.field().getType()).toArray(Class<?>[]::new));
        constructor.setAccessible(true);
        return new RecordLayout(constructor, components, keys);
    }
}
