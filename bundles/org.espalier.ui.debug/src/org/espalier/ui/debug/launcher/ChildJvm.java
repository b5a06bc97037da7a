package org.espalier.ui.debug.launcher;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.espalier.cli.EscapedMain;

/** Starts the command line in a JVM of its own, so that a runaway model cannot take the IDE with it. */
public final class ChildJvm {
    private static final String OPTIONS_VARIABLE = "ESPALIER_JAVA_OPTS";
    private static final List<String> VARIABLES_OF_JAVA =
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");
    private static final Pattern COLLECTOR = Pattern.compile("\\+Use\\w*GC\\b");
    private static final Pattern HEAP_SIZE = Pattern.compile("-Xm[sx]|HeapSize=|-XX:\\w*RAM");

    private ChildJvm() {}

    /** The options that the {@code espalier} script gives its JVM, and then those of the configuration. */
    public static List<String> options(List<String> configured, Map<String, String> environment) {
        List<String> options = new ArrayList<>(List.of("-Xlog:disable", "-XX:-UsePerfData"));
        options.addAll(Stream.of(environment.getOrDefault(OPTIONS_VARIABLE, "").split("\\s+"))
                .filter(option -> !option.isEmpty())
                .toList());
        options.addAll(configured);
        // Throughput counts and pauses do not. A JVM that is given two collectors refuses to start.
        if (!isChosen(COLLECTOR, options, environment)) {
            options.add("-XX:+UseParallelGC");
        }
        return options;
    }

    /**
     * The same for {@code espalier dap}. It lives long, and the JVM would let its short-lived objects take gigabytes. It
     * would also stop a step to collect all, whenever the snapshots or the classes have outgrown their space.
     */
    public static List<String> debuggerOptions(List<String> configured, Map<String, String> environment) {
        List<String> chosen = options(configured, environment);
        List<String> options = new ArrayList<>(List.of("-Xmn128m", "-XX:MetaspaceSize=128m"));
        if (!isChosen(HEAP_SIZE, chosen, environment)) {
            options.add("-Xms576m");
        }
        options.addAll(chosen);
        return options;
    }

    /** Starts a command in a project's folder. */
    public static Process start(List<String> options, List<String> arguments, IProject project) throws CoreException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(options);
        if (arguments.stream().anyMatch(argument -> argument.startsWith("--cluster="))) {
            command.addAll(clusterOptions());
        }
        command.addAll(List.of("-cp", CommandLineClassPath.compute(), EscapedMain.class.getName()));
        arguments.stream().map(EscapedMain::escaped).forEach(command::add);
        try {
            return new ProcessBuilder(command)
                    .directory(project.getLocation().toFile())
                    .start();
        } catch (IOException e) {
            throw new CoreException(Status.error("The run could not be started.", e));
        }
    }

    /** Only a command that uses a cluster gets them, since they slow the JVM's start. */
    private static List<String> clusterOptions() throws CoreException {
        try (InputStream in = Platform.getBundle("org.espalier.cluster")
                .getEntry("java.options")
                .openStream()) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> line.startsWith("-"))
                    .toList();
        } catch (IOException e) {
            throw new CoreException(Status.error("The JVM options for a cluster could not be read.", e));
        }
    }

    private static boolean isChosen(Pattern setting, List<String> options, Map<String, String> environment) {
        return Stream.concat(
                        options.stream(), VARIABLES_OF_JAVA.stream().map(name -> environment.getOrDefault(name, "")))
                .anyMatch(setting.asPredicate());
    }
}
