package org.espalier.runner;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/** Executes a picocli command so that every way of failing ends in a plain message and the right exit status. */
public final class Commands {
    /** Room for deeply recursive functions and deeply nested models. Only the part that is used takes memory. */
    public static final long STACK_BYTES = 256L << 20;

    private Commands() {}

    public static int execute(CommandLine command, Console console, String... arguments) {
        PrintWriter help = new PrintWriter(console.out());
        command.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setOut(help)
                .setErr(console.err())
                .setParameterExceptionHandler(Commands::explainUsage)
                .setExecutionExceptionHandler((thrown, unused, parsed) -> explain(thrown, console, arguments));
        FutureTask<Integer> task = new FutureTask<>(() -> command.execute(arguments));
        new Thread(null, task, "Espalier", STACK_BYTES).start();
        try {
            return task.get();
        } catch (ExecutionException e) {
            return explain(e.getCause(), console, arguments);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return ExitStatus.RUN_FAILED;
        } finally {
            help.flush();
            console.err().flush();
        }
    }

    /** Threads with that much room, which do not keep the process alive. */
    public static ExecutorService threadsForModels(int count) {
        return Executors.newFixedThreadPool(count, task -> {
            Thread thread = new Thread(null, task, "Espalier model", STACK_BYTES);
            thread.setDaemon(true);
            return thread;
        });
    }

    private static int explainUsage(ParameterException problem, String[] arguments) {
        CommandLine command = problem.getCommandLine();
        command.getErr().println("error: " + problem.getMessage());
        CommandLine.UnmatchedArgumentException.printSuggestions(problem, command.getErr());
        command.getErr().println("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        return ExitStatus.WRONG_USAGE;
    }

    private static int explain(Throwable thrown, Console console, String[] arguments) {
        boolean verbose = List.of(arguments).contains("--verbose");
        PrintWriter err = console.err();
        if (thrown instanceof Failure failure) {
            if (!failure.getMessage().isEmpty()) {
                err.println(failure.getMessage());
            }
        } else if (thrown instanceof OutOfMemoryError) {
            err.println("error: out of memory, with a limit of "
                    + (Runtime.getRuntime().maxMemory() >> 20) + " MB");
        } else if (thrown instanceof StackOverflowError || thrown.getCause() instanceof StackOverflowError) {
            err.println("error: the model is nested too deeply");
        } else {
            err.println("internal error: " + thrown + (verbose ? "" : "; --verbose shows where"));
        }
        if (verbose) {
            thrown.printStackTrace(err);
        }
        return thrown instanceof Failure failure ? failure.status() : ExitStatus.RUN_FAILED;
    }
}
