package org.espalier.engine;

/** Code on a coupling, which takes the place of plain delivery. */
abstract class Link {
    abstract void carry(long bits, Object reference);
}
