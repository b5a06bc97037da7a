package org.espalier.compiler.generator;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Literals;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Architectures;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Types;
import org.espalier.model.architectures.Architecture;
import org.espalier.model.architectures.Device;
import org.espalier.model.architectures.Hardware;
import org.espalier.model.architectures.Layer;
import org.espalier.model.architectures.Network;
import org.espalier.model.architectures.Placement;
import org.espalier.model.architectures.Weight;
import org.espalier.model.devs.CoupledModel;
import org.espalier.model.devs.Direction;
import org.espalier.model.devs.Port;
import org.espalier.model.expressions.Callable;
import org.espalier.model.expressions.Case;
import org.espalier.model.expressions.ChoiceType;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.RecordType;

/** The class of an architecture: a coupled model that writes its parts down as a blueprint for the library's machine. */
final class ArchitectureWriter {
    private final ModelClass frame;
    private final Architecture architecture;
    private final Scope scope;

    /** In the blueprint's order. A layer is only a name, and so is not among them. */
    private final List<Hardware> parts;

    ArchitectureWriter(ModelClass frame, Architecture architecture) {
        this.frame = frame;
        this.architecture = architecture;
        this.scope = frame.scope().inner();
        this.parts = Ancestors.within(architecture, Hardware.class).stream()
                .filter(part -> !(part instanceof Layer))
                .toList();
    }

    Lines write() {
        Lines out = new Lines();
        CoupledModel machine = Architectures.machineOf(architecture).orElseThrow();
        String blueprint = make(
                recordNamed("Blueprint"),
                parts.stream().map(part -> declare(part, out)).collect(Collectors.joining(", ", "ValueList.of(", ")")),
                positions(Architectures.hostsOf(Weight.LIGHT, architecture)),
                positions(Architectures.hostsOf(Weight.HEAVY, architecture)),
                strategy());
        String inner = scope.names().variable("hardware");
        out.add(scope.mark(architecture) + "Model " + inner + " = add(\"hardware\", " + make(machine, blueprint)
                + ");");
        for (Port port : machine.getPorts()) {
            String name = scope.program().nameOf(port);
            String outside = "this, " + name;
            String inside = inner + ", " + scope.program().classOf(machine, List.of()) + "." + name;
            boolean enters = port.getDirection() == Direction.INPUT;
            out.add("connect(" + (enters ? outside + ", " + inside : inside + ", " + outside) + ");");
        }
        frame.override("protected void compose()", out);
        return frame.finish("Coupled");
    }

    /** Gives the variable that holds the part. */
    private String declare(Hardware part, Lines out) {
        RecordType type = recordNamed("Part");
        String value = make(
                type,
                Literals.of(part.getName()),
                optional(Architectures.clusterOf(part).map(this::position)),
                optional(Optional.ofNullable(part.getCount()).map(count -> valueOf(count, Type.INT))),
                hardware(part));
        String variable = scope.names().variable(part.getName() + "Part");
        out.add(scope.mark(part) + scope.types().of(Types.declaredBy(type)) + " " + variable + " = " + value + ";");
        return variable;
    }

    private String hardware(Hardware part) {
        ChoiceType kinds =
                Architectures.declaration("Hardware", ChoiceType.class, part).orElseThrow();
        Case kind = kinds.getCases().stream()
                .filter(each -> each.getName().equalsIgnoreCase(part.eClass().getName()))
                .findFirst()
                .orElseThrow();
        if (!(part instanceof Device device)) {
            return make(kind);
        }
        String design = valueOf(
                device.getDesign(),
                Types.declaredBy(Architectures.designsOf(device).orElseThrow()));
        return device instanceof Network network
                ? make(kind, design, positions(Architectures.nodesOf(network.getEnds())))
                : make(kind, design);
    }

    /** The first strategy is the default. */
    private String strategy() {
        ChoiceType strategies = Architectures.strategies(architecture).orElseThrow();
        return Architectures.placementOf(Weight.LIGHT, architecture)
                .map(Placement::getStrategy)
                .map(strategy -> valueOf(strategy, Types.declaredBy(strategies)))
                .orElseGet(() -> make(strategies.getCases().get(0)));
    }

    private String positions(List<Device> devices) {
        return devices.stream().map(this::position).collect(Collectors.joining(", ", "ValueList.<Long>of(", ")"));
    }

    private String position(Hardware part) {
        return parts.indexOf(part) + "L";
    }

    private static String optional(Optional<String> number) {
        return "Optional.<Long>" + number.map(code -> "of(" + code + ")").orElse("empty()");
    }

    private String valueOf(Expression expression, Type type) {
        return new Expressions(scope).stored(expression, type);
    }

    private String make(Callable callee, String... arguments) {
        return new Calls(scope).apply(callee, List.of(), List.of(arguments));
    }

    private RecordType recordNamed(String name) {
        return Architectures.declaration(name, RecordType.class, architecture).orElseThrow();
    }
}
