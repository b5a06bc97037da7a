package org.espalier.interchange.fcl;

import org.espalier.interchange.importing.Draft;

/** The file cannot be read any further. */
final class FclException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Draft.Origin origin;

    FclException(Draft.Origin origin, String message) {
        super(message);
        this.origin = origin;
    }

    Draft.Origin origin() {
        return origin;
    }
}
