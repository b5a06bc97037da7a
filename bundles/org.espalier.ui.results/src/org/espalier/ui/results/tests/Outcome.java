package org.espalier.ui.results.tests;

/**
 * What is known of one test.
 *
 * @param message why it did not pass, beginning with the place
 */
public record Outcome(String name, State state, String message) {

    /** A test fails if the model does other than expected, and has an error if it cannot be run to its end. */
    public enum State {
        PENDING("not run"),
        PASSED("passed"),
        FAILED("failed"),
        ERROR("error");

        private final String word;

        State(String word) {
            this.word = word;
        }

        public String word() {
            return word;
        }
    }

    boolean isBad() {
        return state == State.FAILED || state == State.ERROR;
    }
}
