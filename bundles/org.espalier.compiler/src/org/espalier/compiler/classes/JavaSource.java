package org.espalier.compiler.classes;

import java.util.Map;

/**
 * One generated Java file.
 *
 * @param place of the declaration that it comes from, as {@code file:line:column}
 * @param placeByLine where each Java line comes from, if from any one place
 */
public record JavaSource(String className, String text, String place, Map<Integer, String> placeByLine) {
    /** The package of all generated classes. */
    public static final String PACKAGE = "espalier.model";

    /** The generated entry point: a {@code ModelFactory}, an {@code ExperimentFrame} or a {@code TestSuite}. */
    public static final String FACTORY = "Main";

    public String fileName() {
        return className + ".java";
    }
}
