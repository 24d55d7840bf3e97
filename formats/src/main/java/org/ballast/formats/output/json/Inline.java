package org.ballast.formats.output.json;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Puts a component's keys in the object of the record that holds it. A {@code JsonNode} is read from the keys that no
 * component names, up to the next component's. A map of estimates is keyed by dotted paths, written as nested objects.
 */
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.RECORD_COMPONENT)
public @interface Inline {}
