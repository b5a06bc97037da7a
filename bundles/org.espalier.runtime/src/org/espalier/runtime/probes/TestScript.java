package org.espalier.runtime.probes;

import java.util.OptionalDouble;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** What a compiled test writes its script to. A place is {@code file:line:column}. */
public interface TestScript {
    double now();

    <T> void send(String place, double time, String port, T value);

    /** Without a time, the message may come at any. */
    <T> void expect(String place, OptionalDouble time, Tap<T> tap, T value);

    /** Takes the guard as it is written too, for messages. */
    <T> void expectPassing(String place, OptionalDouble time, Tap<T> tap, Predicate<T> guard, String text);

    <T> void expectNothing(String place, Tap<T> tap);

    /** Checks the state once all steps at a time are made. */
    void check(String place, double time, BooleanSupplier condition, Supplier<String> complaint);
}
