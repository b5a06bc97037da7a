package org.espalier.debug.travel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.debug.events.Event;
import org.espalier.debug.run.Debuggee;
import org.espalier.debug.run.Execution;
import org.espalier.debug.run.Journal;
import org.espalier.debug.run.Refusal;
import org.espalier.debug.run.Transcript;
import org.espalier.engine.Port;
import org.espalier.engine.Resolution;
import org.espalier.engine.SimulationOptions;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Arguments;
import org.espalier.lang.types.Interfaces;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Types;
import org.espalier.lang.types.Typing;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.devs.Model;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.RecordType;
import org.espalier.runtime.values.Printing;

/** Writes the inputs and outputs of a run, up to its last whole instant, as a model test. */
public final class TestDraft {
    private static final int MOST_MESSAGES = 1000;
    private static final Pattern NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{M}\\p{N}_]*");

    private final Execution execution;
    private final Debuggee debuggee;
    private final Model root;
    private final List<Line> lines = new ArrayList<>();
    private long until = -1;

    private record Line(long tick, String statement) {}

    private TestDraft(Execution execution) {
        this.execution = execution;
        this.debuggee = execution.debuggee();
        this.root = (Model) debuggee.root();
    }

    public static String write(Execution execution, String name) {
        if (name == null || !NAME.matcher(name).matches()) {
            throw new Refusal("a test's name is one word of letters and digits");
        }
        if (execution.debuggee().isReplay()) {
            throw new Refusal("a test cannot name a run of a study; debug its design as a model or a pruning");
        }
        TestDraft draft = new TestDraft(execution);
        draft.gatherOutputs();
        draft.gatherInputs();
        return draft.text(name);
    }

    private void gatherOutputs() {
        long end = execution.tick() + (execution.position().point() == 0 ? 1 : 0);
        Consumer<Transcript.Row<?>> reader = row -> lines.add(line(row.tick(), "expect", row.port(), row.value()));
        History.consult(execution, history -> {
            execution
                    .transcript()
                    .read(
                            reader,
                            () -> history.replay(tick -> {
                                until = tick < end ? tick : until;
                                return tick < end && lines.size() <= MOST_MESSAGES;
                            }));
            return lines;
        });
        if (until < 0) {
            throw new Refusal("no instant of the run is complete yet");
        }
    }

    private void gatherInputs() {
        String rootPath = execution.hierarchy().root().path();
        boolean edited = execution.journal().edits().stream()
                .anyMatch(edit -> !execution.position().isBefore(edit.made()));
        List<Journal.Injection<?>> injections = execution.journal().injections().stream()
                .filter(injection -> injection.tick() <= until)
                .toList();
        if (edited
                || injections.stream().anyMatch(injection -> !injection.path().equals(rootPath))) {
            throw new Refusal(
                    "a test can only send to the root's inputs, but this run was changed by hand further inside");
        }
        if (injections.stream().anyMatch(Journal.Injection::late)) {
            throw new Refusal(
                    "a test sends at the beginning of an instant, but a message was injected in the middle of one; go back and inject it for that time beforehand");
        }
        List<Line> inputs = new ArrayList<>();
        execution.inputs().stream()
                .filter(input -> input.tick() <= until)
                .forEach(input -> inputs.add(line(input.tick(), "send", input.port(), input.value())));
        injections.forEach(input -> inputs.add(line(input.tick(), "send", input.port(), input.value())));
        lines.addAll(0, inputs);
        if (lines.size() > MOST_MESSAGES) {
            throw new Refusal(
                    "this run has more than " + MOST_MESSAGES + " inputs and outputs; go back to an earlier time");
        }
        lines.sort(Comparator.comparingLong(Line::tick));
    }

    private String text(String name) {
        SimulationOptions options = debuggee.options().simulationOptions();
        StringBuilder text =
                new StringBuilder(header()).append("test " + name + " of " + root.getName() + arguments() + " {\n");
        text.append(options.seed() == 0 ? "" : "  seed " + options.seed() + "\n")
                .append(options.isClassic() ? "  classic\n" : "")
                .append(
                        options.resolution().equals(Resolution.DEFAULT)
                                ? ""
                                : "  resolution 1e" + options.resolution().exponent() + "\n");
        lines.forEach(line ->
                text.append("  at " + options.resolution().format(line.tick()) + " " + line.statement() + "\n"));
        for (Port<?> port : execution.hierarchy().root().ports().all()) {
            if (!port.isInput()
                    && lines.stream().noneMatch(line -> (line.statement() + "(").startsWith("expect " + port + "("))) {
                text.append("  expect nothing on " + port + "\n");
            }
        }
        return text.append("  until " + options.resolution().format(until) + "\n}\n")
                .toString();
    }

    /** The root's package, and imports of the records that its messages and parameters are made of. */
    private String header() {
        DevsFile file = Ancestors.fileOf(root);
        Set<Type> types = new LinkedHashSet<>();
        Interfaces.of(root).values().forEach(type -> collect(type, types));
        Arguments.parametersOf(root)
                .forEach(parameter -> collect(Typing.of(root).typeOf(parameter), types));
        String imports = types.stream()
                .flatMap(type ->
                        type.declaration() instanceof RecordType declared ? Stream.of(declared) : Stream.empty())
                .filter(declared ->
                        !Objects.equals(((DevsFile) declared.eContainer()).getPackageName(), file.getPackageName()))
                .map(declared -> "import " + ModelBase.qualifiedName(declared) + "\n")
                .distinct()
                .sorted()
                .collect(Collectors.joining());
        return (file.getPackageName() == null ? "" : "package " + file.getPackageName() + "\n\n")
                + (imports.isEmpty() ? "" : imports + "\n");
    }

    private static void collect(Type type, Set<Type> types) {
        if (types.add(type)) {
            type.arguments().forEach(argument -> collect(argument, types));
            Ancestors.within(type.declaration(), Parameter.class)
                    .forEach(field -> collect(Types.of(field.getType()), types));
        }
    }

    private String arguments() {
        Map<String, String> given = new LinkedHashMap<>();
        for (String setting : debuggee.options().settings()) {
            String[] parts = setting.split("=", 2);
            String name = parts[0].strip();
            given.put(name, name + " = " + spelt(name, parts[1]));
        }
        return given.isEmpty() ? "" : "(" + String.join(", ", given.values()) + ")";
    }

    /** On the command line, a text has no quotes. */
    private String spelt(String parameter, String value) {
        boolean isText = Arguments.parametersOf(root).stream()
                .filter(each -> each.getName().equals(parameter))
                .map(Typing.of(root)::typeOf)
                .anyMatch(type -> type.equals(Type.TEXT)
                        || type.withoutOptional().equals(Type.TEXT)
                                && !value.strip().equals("none"));
        return isText ? Printing.quoted(value) : value.strip();
    }

    private static <T> Line line(long tick, String verb, Port<?> port, T value) {
        return new Line(tick, verb + " " + Event.message(port.name(), Printing.quoted(value)));
    }
}
