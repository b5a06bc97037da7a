package org.espalier.cli;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.Callable;
import org.espalier.lsp.ModelServer;
import org.espalier.runner.Console;
import org.espalier.runner.ExitStatus;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Serves an editor by the Language Server Protocol, on standard input and output.")
final class LspCommand implements Callable<Integer> {
    /** What the protocol asks for when a client leaves without a shutdown. */
    private static final int ENDED_ABRUPTLY = 1;

    private final Console console;

    @Option(names = "--stdio", description = "Has no effect. Some editors pass it to every server.")
    boolean stdio;

    LspCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InterruptedException {
        // The server flushes after each message, so no character is cut in two.
        OutputStream out = new ByteArrayOutputStream() {
            @Override
            public synchronized void flush() throws IOException {
                console.out().write(toString(StandardCharsets.UTF_8));
                reset();
                console.out().flush();
            }
        };
        return ModelServer.serve(console.in(), out) ? ExitStatus.SUCCESS : ENDED_ABRUPTLY;
    }
}
