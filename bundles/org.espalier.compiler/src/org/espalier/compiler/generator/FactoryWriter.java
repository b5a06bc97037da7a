package org.espalier.compiler.generator;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.espalier.compiler.classes.JavaSource;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Literals;
import org.espalier.compiler.text.Origins;
import org.espalier.lang.types.Types;
import org.espalier.model.devs.Direction;
import org.espalier.model.devs.Model;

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
        readers.construct(root, List.of(), "parameters", scope, out);
        out.close();
        String inputs = root.getPorts().stream()
                .filter(port -> port.getDirection() == Direction.INPUT)
                .map(port -> "new Input<>(" + rootClass + "." + program.nameOf(port) + ", "
                        + readers.of(Types.carriedBy(port)) + ")")
                .collect(Collectors.joining(", "));
        out.gap()
                .add("@Override")
                .open(Origins.NOWHERE + "public List<Input<?>> inputs()")
                .add("return List.<Input<?>>of(" + inputs + ");")
                .close();
        return out.close();
    }
}
