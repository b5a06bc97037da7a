package org.espalier.runtime.probes;

import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;

/** What a compiled experiment attaches its observations to. Measures count from 0, in the order of declaration. */
public interface Instruments {
    double now();

    /** Notes a value for a measure at each message that passes a guard. */
    <T> void observeMessages(int measure, Tap<T> tap, Predicate<T> guard, ToDoubleFunction<T> value);

    /** Reads a value for a measure after each instant. */
    void observeState(int measure, DoubleSupplier value);

    /** Ends the run after the first instant at which a condition holds. */
    void stopWhen(BooleanSupplier condition);

    /** What a measure has come to so far. */
    double valueOf(int measure);
}
