package org.espalier.study.testing;

/** Something that went other than expected, at a tick. */
record Finding(long tick, String place, String message) {}
