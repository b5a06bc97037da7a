package org.espalier.lang.ide.colouring;

/** The text from {@code start} up to, but not including, {@code end}, in one style. */
public record Span(Style style, int start, int end) {}
