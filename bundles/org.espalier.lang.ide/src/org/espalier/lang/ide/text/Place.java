package org.espalier.lang.ide.text;

/** A range in the source of the given name. */
public record Place(String source, Range range) {}
