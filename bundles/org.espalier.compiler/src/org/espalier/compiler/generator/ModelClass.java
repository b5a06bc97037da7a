package org.espalier.compiler.generator;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Literals;
import org.espalier.compiler.text.Names;
import org.espalier.compiler.text.Origins;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Types;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Port;
import org.espalier.model.expressions.Parameter;

/** What the classes of all models have in common: ports, parameters and a constructor. */
final class ModelClass {
    private final Model model;
    private final String name;
    private final Scope scope;
    private final Lines constants = new Lines();
    private final Lines fields = new Lines();
    private final Lines methods = new Lines();
    private final Names methodNames = Names.without(List.of("externalThenInternal"));
    private final List<String> parameters = new ArrayList<>();

    ModelClass(Program program, Model model, List<Type> typeArguments, String name) {
        this.model = model;
        this.name = name;
        this.scope = Scope.of(program, Types.bind(model, typeArguments), "this");
        JavaBridge.keepPackageVisible(model, scope);
        constants.add("private static final Ports ALL_PORTS = new Ports();");
        for (Port port : model.getPorts()) {
            Type carried = carriedBy(port);
            constants
                    .add(DocComments.of(port))
                    .add("public static final Port<" + scope.types().boxed(carried) + "> " + program.nameOf(port)
                            + " = ALL_PORTS." + port.getDirection().getLiteral() + "(" + Literals.of(port.getName())
                            + ", " + JavaTypes.messageType(carried) + ");");
        }
        for (Parameter parameter : model.getParameters()) {
            parameters.add(scope.declaration(parameter));
            fields.add("private final " + Iterables.getLast(parameters) + ";");
        }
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
        methods.gap().open(Origins.NOWHERE + "private void " + head).add(body).close();
    }

    void override(String head, Lines body) {
        methods.gap().add("@Override").open(Origins.NOWHERE + head).add(body).close();
    }

    Lines finish(String superclass) {
        if (!name.equals(model.getName())) {
            override("public String typeName()", new Lines().add("return " + Literals.of(model.getName()) + ";"));
        }
        Lines out = DocComments.of(model)
                .open("public final class " + name + " extends " + superclass)
                .add(constants)
                .gap()
                .add(fields);
        out.gap()
                .open("public " + name + "(" + String.join(", ", parameters) + ")")
                .add("super(ALL_PORTS);");
        model.getParameters()
                .forEach(parameter ->
                        out.add("this." + scope.codeOf(parameter) + " = " + scope.codeOf(parameter) + ";"));
        return out.close().gap().add(methods).close();
    }
}
