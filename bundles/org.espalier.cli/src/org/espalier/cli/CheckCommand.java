package org.espalier.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;
import org.espalier.runner.Console;
import org.espalier.runner.ExitStatus;
import org.espalier.synthesis.DesignChecks;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(name = "check", description = "Prints the errors and warnings of models.")
final class CheckCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private SourcePaths paths;

    CheckCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        List<Problem> problems = DesignChecks.problems(ModelBase.of(paths.read()));
        problems.forEach(console.err()::println);
        return problems.stream().anyMatch(Problem::isError) ? ExitStatus.MODEL_ERRORS : ExitStatus.SUCCESS;
    }
}
