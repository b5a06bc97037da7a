package org.espalier.cli;

import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.espalier.compiler.classes.InMemoryCompiler;
import org.espalier.compiler.debugging.DebugBuild;
import org.espalier.debug.adapter.AdapterConnection;
import org.espalier.debug.adapter.Launcher;
import org.espalier.debug.run.Debuggee;
import org.espalier.runner.Console;
import org.espalier.runner.Failure;
import org.espalier.runtime.ModelFactory;
import org.espalier.runtime.probes.ExperimentFrame;
import picocli.CommandLine;

/** Prepares the command line of a launch request for the debugger. Other commands never load it. */
public final class DebugLauncher implements Launcher {
    /** Its messages about broken input would show as stack traces. */
    private static final Logger LIBRARY_LOG = Logger.getLogger("org.eclipse.lsp4j");

    static int serve(Console console) {
        InMemoryCompiler.warmUpAside();
        LIBRARY_LOG.setLevel(Level.OFF);
        // What a model's Java code prints must not get between the protocol's messages.
        System.setOut(System.err);
        return AdapterConnection.serve(
                console.in(), new BufferedOutputStream(new FileOutputStream(FileDescriptor.out)), new DebugLauncher());
    }

    /** The class loader stays open, since it serves the run for as long as the process lives. */
    @Override
    public Debuggee prepare(List<String> arguments, Consumer<String> warnings) {
        if (arguments.get(0).equals("replay")) {
            ReplayCommand command = parse(new ReplayCommand(null), arguments);
            ReplayCommand.Replay replay = command.prepare(warnings);
            DebugBuild build = replay.sound()
                    .blamingModel(
                            () -> DebugBuild.of(replay.sound().base(), replay.experiment(), command.classPath.open()));
            return new Debuggee(
                    build,
                    replay.factory(build.entryPoint(ExperimentFrame.class)),
                    command.options,
                    replay.recipe().overrides(),
                    true);
        }
        if (!arguments.get(0).equals("run")) {
            throw Failure.usage("only 'run' and 'replay' can be debugged, not '" + arguments.get(0) + "'");
        }
        RunCommand command = parse(new RunCommand(null, ModelCache.NONE), arguments);
        command.options.validate();
        if (command.isDistributed()) {
            throw Failure.usage("a run on several hosts cannot be debugged; leave out the cluster and the placement");
        }
        RootModel root = RootModel.find(command.paths.read(), command.model.name);
        DebugBuild build = new SoundBase(root.base())
                .blamingModel(() -> DebugBuild.of(root.base(), root.model(), command.model.classPath.open()));
        return new Debuggee(build, build.entryPoint(ModelFactory.class), command.options, Map.of(), false);
    }

    private static <T> T parse(T command, List<String> arguments) {
        try {
            new CommandLine(command)
                    .setExpandAtFiles(false)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .parseArgs(arguments.stream().skip(1).toArray(String[]::new));
            return command;
        } catch (CommandLine.ParameterException e) {
            throw Failure.usage(e.getMessage());
        }
    }
}
