package org.espalier.study.testing;

import java.time.Duration;

/**
 * How a model test ended.
 *
 * @param message empty if it passed; otherwise it begins with a place
 */
public record Verdict(String name, Result result, String message, Duration duration) {
    /** A test fails if the model does other than expected, and has an error if it cannot be run to its end. */
    public enum Result {
        PASSED,
        FAILED,
        ERROR
    }
}
