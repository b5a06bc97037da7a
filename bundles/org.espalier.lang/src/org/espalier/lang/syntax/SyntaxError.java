package org.espalier.lang.syntax;

/** A place where the text breaks the grammar, and what to tell the modeler about it. */
public record SyntaxError(int offset, int length, String message) {}
