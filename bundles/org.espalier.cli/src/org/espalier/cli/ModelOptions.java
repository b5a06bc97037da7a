package org.espalier.cli;

import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that say which model to take, and where the Java code that it names is. */
final class ModelOptions {
    @Option(
            names = "--model",
            required = true,
            paramLabel = "NAME",
            description = "The model; its package is optional where the name is unique.")
    String name;

    @Mixin
    ClassPathOption classPath;
}
