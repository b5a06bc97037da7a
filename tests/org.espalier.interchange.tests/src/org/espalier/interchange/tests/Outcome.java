package org.espalier.interchange.tests;

import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.espalier.cli.Main;
import org.espalier.cli.ModelCache;
import org.espalier.runner.Console;

/** How a command ended. */
record Outcome(int status, String out, String err) {

    /** Executes a command line in this process. */
    static Outcome ofEspalier(String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console = new Console(InputStream.nullInputStream(), out, new PrintWriter(err));
        int status = Main.execute(console, ModelCache.NONE, arguments);
        return new Outcome(status, out.toString(), err.toString().replace(System.lineSeparator(), "\n"));
    }
}
