package org.espalier.ui.debug.settings;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfigurationType;

/** A type of launch configuration: the command that it runs, and the fields that it has. */
public enum LaunchKind {
    SIMULATION(
            "org.espalier.simulation",
            "run",
            List.of(Field.PROJECT, Field.MODEL),
            List.of(
                    Field.UNTIL,
                    Field.SEED,
                    Field.CLASSIC,
                    Field.REAL_TIME,
                    Field.RESOLUTION,
                    Field.THREADS,
                    Field.INPUT,
                    Field.CLUSTER,
                    Field.PLACEMENT),
            true),
    EXPERIMENT(
            "org.espalier.experiment",
            "experiment",
            List.of(Field.PROJECT, Field.EXPERIMENT),
            List.of(Field.RESULTS, Field.THREADS, Field.CLUSTER),
            false),
    /** One run of a study again, with its design and seed. */
    REPLAY("org.espalier.replay", "replay", List.of(Field.PROJECT, Field.STUDY, Field.RUN), List.of(), true),
    TEST(
            "org.espalier.test",
            "test",
            List.of(Field.PROJECT),
            List.of(Field.TESTS_IN, Field.TESTS, Field.REPORT),
            false);

    public static final List<Field> TRACING_FIELDS =
            List.of(Field.WATCH, Field.TRACE, Field.TRACED, Field.TRACE_FROM, Field.TRACE_UNTIL, Field.SCENE);
    public static final List<Field> JAVA_FIELDS = List.of(Field.CLASS_PATH, Field.JVM_OPTIONS);

    private final String id;
    private final String command;
    private final List<Field> required;
    private final List<Field> optional;
    private final boolean singleRun;

    LaunchKind(String id, String command, List<Field> required, List<Field> optional, boolean singleRun) {
        this.id = id;
        this.command = command;
        this.required = required;
        this.optional = optional;
        this.singleRun = singleRun;
    }

    public static LaunchKind of(ILaunchConfigurationType type) {
        return Stream.of(values())
                .filter(kind -> kind.id.equals(type.getIdentifier()))
                .findFirst()
                .orElseThrow();
    }

    public String id() {
        return id;
    }

    public ILaunchConfigurationType type() {
        return DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurationType(id);
    }

    public String command() {
        return command;
    }

    /** The fields that say what to launch. */
    public List<Field> required() {
        return required;
    }

    /** The fields that say how to launch it, apart from tracing and Java. */
    public List<Field> optional() {
        return optional;
    }

    /** Whether it is one simulation, which prints rows and can be traced. */
    public boolean isSingleRun() {
        return singleRun;
    }

    List<Field> fields() {
        return Stream.of(required, optional, singleRun ? TRACING_FIELDS : List.<Field>of(), JAVA_FIELDS)
                .flatMap(List::stream)
                .toList();
    }
}
