package org.espalier.runner;

import java.util.List;
import java.util.Optional;
import org.espalier.engine.Atomic;

/** Finds the places in a model's source that a failure concerns, each as {@code file:line:column}. */
public interface SourceLocator {
    /** Where something was thrown, and the calls that led there, innermost first. */
    List<String> callsOf(Throwable thrown);

    /** Where a model's current phase is declared. */
    Optional<String> phaseOf(Atomic model);
}
