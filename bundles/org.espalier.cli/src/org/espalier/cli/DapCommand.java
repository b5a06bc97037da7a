package org.espalier.cli;

import java.util.concurrent.Callable;
import org.espalier.runner.Console;
import picocli.CommandLine.Command;

@Command(name = "dap", description = "Serves the Debug Adapter Protocol on standard input and output.")
final class DapCommand implements Callable<Integer> {
    private final Console console;

    DapCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return DebugLauncher.serve(console);
    }
}
