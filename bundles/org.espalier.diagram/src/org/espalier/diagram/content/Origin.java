package org.espalier.diagram.content;

import org.espalier.lang.ide.text.Range;

/** The text that an item stands for, in the source of the given name. Lines count from 1. */
public record Origin(String source, Range range, int line, int lastLine) {}
