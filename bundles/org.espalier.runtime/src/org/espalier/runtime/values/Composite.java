package org.espalier.runtime.values;

import java.util.List;

/** A record, or a case of a union: a name with named fields. */
public interface Composite {
    String name();

    List<String> fieldNames();

    List<?> fieldValues();

    /** Whether it is a case of a union rather than a record. */
    boolean isCase();
}
