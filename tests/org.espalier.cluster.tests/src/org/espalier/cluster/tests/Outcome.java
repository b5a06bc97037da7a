package org.espalier.cluster.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.function.ToIntFunction;
import org.espalier.cli.Main;
import org.espalier.cli.ModelCache;
import org.espalier.runner.Console;
import org.espalier.runner.Failure;

/** How a command has ended. */
record Outcome(int status, String out, String err) {
    /** Executes a command that needs no cluster, in this process. */
    static Outcome ofCommand(String... arguments) {
        return of(console -> Main.execute(console, ModelCache.NONE, arguments));
    }

    static Outcome of(ToIntFunction<Console> work) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        try {
            int status = work.applyAsInt(new Console(InputStream.nullInputStream(), out, new PrintWriter(err)));
            return new Outcome(status, out.toString(), err.toString());
        } catch (Failure e) {
            return new Outcome(e.status(), out.toString(), err + e.getMessage());
        }
    }

    Outcome expect(int expectedStatus, String message) {
        assertEquals(expectedStatus, status, err);
        assertTrue(err.contains(message), err);
        assertFalse(err.contains("\tat "), err);
        return this;
    }
}
