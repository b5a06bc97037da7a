package org.espalier.runner;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.espalier.engine.Atomic;
import org.espalier.runtime.ModelFactory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The command line of a model that was exported as Java. Failures point into the Java source. */
@Command(description = "Runs the model and prints its outputs.", sortOptions = false)
public final class ExportedProgram implements Runnable, SourceLocator {
    private final ModelFactory factory;
    private final Console console;

    @Mixin
    private RunOptions options;

    @Option(names = "--verbose", description = "Shows the Java stack trace of a failure.")
    boolean verbose;

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Shows this help.")
    boolean help;

    private ExportedProgram(ModelFactory factory, Console console) {
        this.factory = factory;
        this.console = console;
    }

    /** Gives the exit status. */
    public static int execute(String name, ModelFactory factory, String... arguments) {
        Console console = Console.system();
        CommandLine command = new CommandLine(new ExportedProgram(factory, console)).setCommandName(name);
        return Commands.execute(command, console, arguments);
    }

    @Override
    public void run() {
        options.validate();
        new Run(factory, this, options, console).execute();
    }

    @Override
    public List<String> callsOf(Throwable thrown) {
        String modelPackage = factory.getClass().getPackageName() + ".";
        return Arrays.stream(thrown.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith(modelPackage))
                .map(frame -> frame.getFileName() + ":" + frame.getLineNumber())
                .toList();
    }

    @Override
    public Optional<String> phaseOf(Atomic model) {
        return Optional.of(model.getClass().getSimpleName() + ".java");
    }
}
