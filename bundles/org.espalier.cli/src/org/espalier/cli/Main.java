package org.espalier.cli;

import org.espalier.runner.Commands;
import org.espalier.runner.Console;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The {@code espalier} command. */
@Command(
        name = "espalier",
        description = "Models and simulates discrete-event systems in the DEVS formalism.",
        synopsisSubcommandLabel = "COMMAND",
        version = "Espalier " + Main.VERSION,
        footer = "%nExit status: 0 success; 1 errors in the model or a failed test; 2 wrong usage; 3 the run failed.")
public final class Main {
    static final String VERSION = "0.1.0";

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            scope = ScopeType.INHERIT,
            description = "Shows this help.")
    boolean help;

    @Option(names = "--version", versionHelp = true, description = "Shows the version.")
    boolean version;

    @Option(names = "--verbose", scope = ScopeType.INHERIT, description = "Shows the Java stack trace of a failure.")
    boolean verbose;

    private Main() {}

    public static void main(String[] arguments) {
        System.exit(execute(Console.system(), ModelCache.ofUser(), arguments));
    }

    /** Executes a command line, and gives its exit status. */
    public static int execute(Console console, ModelCache cache, String... arguments) {
        CommandLine command = new CommandLine(new Main())
                .addSubcommand(new RunCommand(console, cache))
                .addSubcommand(new CheckCommand(console))
                .addSubcommand(new PruneCommand(console))
                .addSubcommand(new ExperimentCommand(console))
                .addSubcommand(new ReplayCommand(console))
                .addSubcommand(new WorkerCommand(console))
                .addSubcommand(new KeysCommand(console))
                .addSubcommand(new OutlineCommand(console))
                .addSubcommand(new TestCommand(console))
                .addSubcommand(new SceneCommand())
                .addSubcommand(new FormatCommand(console))
                .addSubcommand(new ImportCommand(console))
                .addSubcommand(new ExportCommand(console))
                .addSubcommand(new DiagramCommand(console))
                .addSubcommand(new DiffCommand(console))
                .addSubcommand(new MergeCommand(console))
                .addSubcommand(new SetupGitCommand(console))
                .addSubcommand(new LspCommand(console))
                .addSubcommand(new DapCommand(console))
                .addSubcommand(new IdeCommand());
        return Commands.execute(command, console, arguments);
    }
}
