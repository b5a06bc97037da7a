package org.espalier.compiler.generator;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.espalier.compiler.classes.JavaSource;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Literals;
import org.espalier.compiler.text.Origins;
import org.espalier.lang.structure.Arguments;
import org.espalier.lang.types.Interfaces;
import org.espalier.lang.types.Type;
import org.espalier.model.devs.Direction;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Port;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.ses.Pruning;
import org.espalier.synthesis.unfolding.Tree;

/** The class that makes the root, and is the entry point of an exported model. */
record FactoryWriter(Program program, Model root) {

    Lines write() {
        Scope scope = Scope.of(program, Map.of(), "parameters.context()");
        scope.names().reserve("parameters");
        ReaderWriter readers = new ReaderWriter(program);
        String rootClass = program.classOf(root, List.of());

        Lines out = new Lines().add("/** Makes the model and runs it from the command line. */");
        out.open("public final class " + JavaSource.FACTORY + " implements ModelFactory");
        out.open("public static void main(String[] arguments)")
                .add("System.exit(ExportedProgram.execute(" + Literals.of(root.getName()) + ", new "
                        + JavaSource.FACTORY + "(), arguments));")
                .close();
        out.gap().add("@Override").open("public Model create(FieldSource parameters)");
        if (root instanceof Pruning pruning) {
            createPruning(pruning, scope, out);
        } else {
            readers.construct(root, List.of(), "parameters", scope, out);
        }
        out.close();
        Map<Port, Type> ports = Interfaces.of(root);
        String inputs = ports.keySet().stream()
                .filter(port -> port.getDirection() == Direction.INPUT)
                .map(port -> "new Input<>(" + rootClass + "." + program.nameOf(port) + ", "
                        + readers.of(ports.get(port)) + ")")
                .collect(Collectors.joining(", "));
        out.gap()
                .add("@Override")
                .open(Origins.NOWHERE + "public List<Input<?>> inputs()")
                .add("return List.<Input<?>>of(" + inputs + ");")
                .close();
        return out.close();
    }

    /** A variable that choices or rules depend on was settled when the design was worked out. */
    private void createPruning(Pruning pruning, Scope scope, Lines out) {
        Tree tree = program.spaceOf(pruning).tree();
        List<Parameter> free = Arguments.parametersOf(pruning).stream()
                .filter(variable -> !tree.isShapedBy(variable))
                .toList();
        List<String> fields = new ReaderWriter(program).fill(free, "parameters", scope, out);
        Map<Parameter, String> arguments = new HashMap<>();
        free.forEach(variable -> arguments.put(variable, fields.get(arguments.size()) + ".given()"));
        out.add("return " + ShellWriter.construct(pruning, arguments, program) + ";");
    }
}
