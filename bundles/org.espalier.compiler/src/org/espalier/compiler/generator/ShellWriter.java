package org.espalier.compiler.generator;

import com.google.common.base.Splitter;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Literals;
import org.espalier.lang.structure.Arguments;
import org.espalier.lang.structure.Entities;
import org.espalier.lang.types.Interfaces;
import org.espalier.model.devs.Model;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.ses.Pruning;
import org.espalier.synthesis.DesignSpace;

/** The class of a pruning, which has its design built in, or of a structure, which is given one. */
record ShellWriter(Program program, Model family) {
    /** Keeps each text constant well below the JVM's 64 KB. */
    private static final int LONGEST_PIECE = 10_000;

    /** Code that makes a pruning, given code for the arguments that there are. */
    static String construct(Pruning pruning, Map<Parameter, String> arguments, Program program) {
        return Arguments.parametersOf(pruning).stream()
                .map(variable -> arguments.getOrDefault(variable, "Optional.empty()"))
                .collect(Collectors.joining(", ", "new " + program.classOf(pruning, List.of()) + "(", ")"));
    }

    Lines write(String name) {
        ModelClass frame = new ModelClass(program, family, List.of(), name, Interfaces.of(family));
        Scope scope = frame.scope();
        scope.names().reserve(EntityWriter.CHOICES);
        Map<Parameter, String> arguments = new HashMap<>();
        String choices = EntityWriter.CHOICES;
        if (family instanceof Pruning pruning) {
            choices = scope.names().constant("chosen_design");
            frame.constants()
                    .add("private static final Choices " + choices + " = Choices.ofPruning(" + settingsOf(pruning)
                            + ");");
            for (Parameter variable : Arguments.parametersOf(pruning)) {
                arguments.put(variable, scope.declare(variable));
                frame.addParameter(
                        "Optional<" + scope.types().boxed(scope.typeOf(variable)) + ">", arguments.get(variable));
            }
        } else {
            frame.addParameter("Choices", choices);
        }
        String root = EntityWriter.call(
                Entities.behind(family).orElseThrow(),
                arguments,
                choices,
                scope.withContext("ArgumentContext.of(this, \"\")"));
        frame.override("protected void compose()", new Lines().add(scope.mark(family) + "wrap(" + root + ");"));
        return frame.finish("DesignShell");
    }

    private String settingsOf(Pruning pruning) {
        DesignSpace space = program.spaceOf(pruning);
        StringBuilder lines = new StringBuilder();
        space.settingsOf(space.runnableDesign(pruning))
                .forEach((path, value) ->
                        lines.append(path).append('=').append(value.source()).append('\n'));
        return Splitter.fixedLength(LONGEST_PIECE)
                .splitToStream(lines)
                .map(Literals::of)
                .collect(Collectors.joining(", "));
    }
}
