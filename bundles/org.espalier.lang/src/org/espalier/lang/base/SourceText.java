package org.espalier.lang.base;

/** The text of a {@code .devs} file, and the name by which messages refer to it. */
public record SourceText(String name, String text) {}
