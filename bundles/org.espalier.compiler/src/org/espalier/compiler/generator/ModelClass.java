package org.espalier.compiler.generator;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Literals;
import org.espalier.compiler.text.Names;
import org.espalier.compiler.text.Origins;
import org.espalier.lang.types.Interfaces;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Types;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Port;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.Variable;

/** What the classes of all models have in common: ports, parameters and a constructor. */
final class ModelClass {
    private final Model model;
    private final String name;
    private final Scope scope;
    private final Lines constants = new Lines();
    private final Lines fields = new Lines();
    private final Lines methods = new Lines();
    private final Names methodNames = Names.without(List.of("externalThenInternal"));
    private final List<String> interfaces = new ArrayList<>();
    private final Map<String, String> parameterTypes = new LinkedHashMap<>();

    /** Takes the ports with the types that they carry. It has no parameters yet. */
    ModelClass(Program program, Model model, List<Type> typeArguments, String name, Map<Port, Type> ports) {
        this.model = model;
        this.name = name;
        this.scope = Scope.of(program, Types.bind(model, typeArguments), "this");
        JavaBridge.keepPackageVisible(model, scope);
        program.probes().noteClass(name, model, ports, scope);
        constants.add("private static final Ports ALL_PORTS = new Ports();");
        for (Port port : ports.keySet()) {
            Type carried = scope.concrete(ports.get(port));
            constants
                    .add(DocComments.of(port))
                    .add("public static final Port<" + scope.types().boxed(carried) + "> " + program.nameOf(port)
                            + " = ALL_PORTS." + port.getDirection().getLiteral() + "(" + Literals.of(port.getName())
                            + ", " + JavaTypes.messageType(carried) + ");");
        }
    }

    /** For an atomic or a coupled model, with its own ports and parameters. */
    static ModelClass of(Program program, Model model, List<Type> typeArguments, String name) {
        ModelClass frame = new ModelClass(program, model, typeArguments, name, Interfaces.of(model));
        for (Parameter parameter : model.getParameters()) {
            frame.addParameter(frame.scope.types().of(frame.scope.typeOf(parameter)), frame.scope.declare(parameter));
            frame.expose(parameter);
        }
        if (program.isDistributed()) {
            frame.makePortable(typeArguments);
        }
        return frame;
    }

    private void makePortable(List<Type> typeArguments) {
        interfaces.add("Portable");
        override(
                "public ModelOutline outline()",
                new Lines().add("return " + scope.program().outlineOf(model, typeArguments) + "();"));
        override(
                "public List<?> arguments()",
                new Lines().add("return List.<Object>of(" + String.join(", ", parameterTypes.keySet()) + ");"));
    }

    void addInterface(String javaName) {
        interfaces.add(javaName);
    }

    void addParameter(String javaType, String javaName) {
        parameterTypes.put(javaName, javaType);
        fields.add(access() + "final " + javaType + " " + javaName + ";");
    }

    /** The modifier of the fields that a study may read. */
    String access() {
        return scope.program().isInspected() ? "" : "private ";
    }

    void expose(Variable variable) {
        String field = scope.codeOf(variable);
        scope.probes().noteField(name, variable, scope);
        expose(
                new Accessors.Member(
                        Accessors.Sort.VARIABLE,
                        variable.getName(),
                        scope.types().of(scope.typeOf(variable))),
                instance -> instance + "." + field);
    }

    void expose(Accessors.Member member, UnaryOperator<String> reading) {
        scope.program().accessors().offer(member, name, reading);
    }

    String name() {
        return name;
    }

    Scope scope() {
        return scope;
    }

    Lines constants() {
        return constants;
    }

    Lines fields() {
        return fields;
    }

    Type carriedBy(Port port) {
        return scope.concrete(Types.carriedBy(port));
    }

    /** A free name for a private method. It has two words, so no inherited method has it unless it is reserved. */
    String methodName(String verb, String subject) {
        return methodNames.variable(verb + Names.capitalized(subject));
    }

    void addMethod(String head, Lines body) {
        addMethod(Origins.NOWHERE, head, body);
    }

    /** The mark says where to report that the method is too large. */
    void addMethod(String mark, String head, Lines body) {
        methods.gap().open(mark + "private void " + head).add(body).close();
    }

    void override(String head, Lines body) {
        override(Origins.NOWHERE, head, body);
    }

    void override(String mark, String head, Lines body) {
        methods.gap().add("@Override").open(mark + head).add(body).close();
    }

    Lines finish(String superclass) {
        if (!name.equals(model.getName())) {
            override("public String typeName()", new Lines().add("return " + Literals.of(model.getName()) + ";"));
        }
        Lines out = DocComments.of(model)
                .open("public final class " + name + " extends " + superclass
                        + (interfaces.isEmpty() ? "" : " implements " + String.join(", ", interfaces)))
                .add(constants)
                .gap()
                .add(fields);
        out.gap()
                .open("public " + name + "("
                        + parameterTypes.entrySet().stream()
                                .map(each -> each.getValue() + " " + each.getKey())
                                .collect(Collectors.joining(", "))
                        + ")")
                .add("super(ALL_PORTS);");
        parameterTypes.keySet().forEach(parameter -> out.add("this." + parameter + " = " + parameter + ";"));
        return out.close().gap().add(methods).close();
    }
}
