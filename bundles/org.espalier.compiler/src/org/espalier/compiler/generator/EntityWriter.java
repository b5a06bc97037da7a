package org.espalier.compiler.generator;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Literals;
import org.espalier.lang.structure.Arguments;
import org.espalier.lang.structure.Entities;
import org.espalier.lang.structure.Form;
import org.espalier.lang.structure.Lineage;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Types;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Port;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.ses.Aspect;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.Specialization;
import org.espalier.model.ses.Variant;

/**
 * Java for an entity and its variants. One method makes the model of any copy of it in any design, by asking the
 * design's {@code Choices}: the model that a leaf is bound to, or a coupled model of the picked aspects. So a family is
 * compiled once, however many of its designs are run.
 */
record EntityWriter(Program program, Lineage lineage) {
    static final String CHOICES = "choices";

    /** Code that calls the method, given code for the arguments that there are. */
    static String call(Entity entity, Map<Parameter, String> arguments, String choices, Scope scope) {
        StringJoiner all = new StringJoiner(", ", scope.program().makerOf(entity) + "(", ")")
                .add(scope.context())
                .add(choices);
        entity.getParameters().forEach(variable -> all.add(arguments.getOrDefault(variable, "Optional.empty()")));
        return all.toString();
    }

    /** Code for each argument of an entity or a pruning, as an {@code Optional}. */
    static Map<Parameter, String> arguments(Instantiation instance, Scope scope) {
        Map<Parameter, String> arguments = new HashMap<>();
        Arguments.of(instance, (Model) instance.getTarget()).forEach((variable, value) -> {
            Type type = scope.typeOf(variable);
            arguments.put(
                    variable,
                    "Optional." + scope.types().arguments(List.of(type)) + "of("
                            + new Expressions(scope).stored(value, type) + ")");
        });
        return arguments;
    }

    /** Code that reads a variable's setting. */
    static String read(Parameter variable, Scope scope) {
        Type type = scope.typeOf(variable);
        return scope.types()
                .unbox(
                        CHOICES + ".read(" + Literals.of(variable.getName()) + ", "
                                + new ReaderWriter(scope.program()).of(type) + ", " + scope.context() + ")",
                        type);
    }

    Lines maker(String name) {
        Scope scope = Scope.of(program, Map.of(), "context");
        scope.names().reserve(CHOICES);
        StringJoiner head = new StringJoiner(", ", "static Model " + name + "(", ")")
                .add("Context context")
                .add("Choices " + CHOICES);
        Map<Parameter, String> arguments = new HashMap<>();
        for (Parameter variable : lineage.head().getParameters()) {
            arguments.put(variable, scope.names().variable(variable.getName() + "Given"));
            head.add("Optional<" + scope.types().boxed(scope.typeOf(variable)) + "> " + arguments.get(variable));
        }
        Lines out = DocComments.of(lineage.head()).open(scope.mark(lineage.head()) + head);
        StringJoiner values = new StringJoiner(", ").add(CHOICES);
        for (Parameter variable : lineage.variablesInOrder()) {
            declare(variable, Optional.ofNullable(arguments.get(variable)), scope, out);
            values.add(scope.codeOf(variable));
        }
        for (Form form : lineage.forms()) {
            Instantiation binding = form.entity().getBinding();
            if (binding != null) {
                scope.bind(binding, CHOICES + ".prefixInSubject()");
                String statement = scope.mark(binding) + "return "
                        + Expressions.bare(new Expressions(scope).borrowed(binding)) + ";";
                if (form.picks().isEmpty()) {
                    return out.add(statement).close();
                }
                out.open("if (" + isPicked(form) + ")").add(statement).close();
            }
        }
        return out.add("return new " + program.classOf(lineage.head(), List.of()) + "(" + values + ");")
                .close();
    }

    /** The coupled model, with the ports and variables of all variants. */
    Lines assembly(String name) {
        Map<Port, Type> ports = new LinkedHashMap<>();
        lineage.<Port>distinct(Entity::getPorts).forEach(port -> ports.put(port, Types.carriedBy(port)));
        ModelClass frame = new ModelClass(program, lineage.head(), List.of(), name, ports);
        frame.scope().names().reserve(CHOICES);
        frame.addParameter("Choices", CHOICES);
        for (Parameter variable : lineage.variablesInOrder()) {
            frame.addParameter(
                    frame.scope().types().of(frame.scope().typeOf(variable)),
                    frame.scope().declare(variable));
            bindNamesakes(variable, frame.scope());
        }
        Members members = new Members(frame, lineage.all(Entity::getAspects));
        Map<Aspect, String> methods = new HashMap<>();
        Lines compose = new Lines();
        for (Form form : lineage.forms()) {
            for (Aspect aspect : form.entity().getAspects()) {
                String method = methods.computeIfAbsent(aspect, unused -> {
                    String own = frame.methodName("compose", aspect.getName());
                    frame.addMethod(own + "()", new CoupledWriter(frame, members, aspect).body());
                    return own;
                });
                String picked = form.picks().isEmpty() ? "" : isPicked(form) + " && ";
                compose.open("if (" + picked + CHOICES + ".uses(" + Literals.of(aspect.getName()) + "))")
                        .add(method + "();")
                        .close();
            }
        }
        frame.override("protected void compose()", compose);
        return frame.finish("Coupled");
    }

    /** The sources come in the order that the solver takes them in. The variable of a variant that is not picked gets a filler. */
    private void declare(Parameter variable, Optional<String> argument, Scope scope, Lines out) {
        Type type = scope.typeOf(variable);
        Expressions expressions = new Expressions(scope);
        Map<String, String> sources = new LinkedHashMap<>();
        argument.ifPresent(
                given -> sources.put(given + ".isPresent()", scope.types().unbox(given + ".get()", type)));
        lineage.presetsOf(variable.getName())
                .forEach((form, preset) ->
                        sources.put(isPicked(form), scope.mark(preset) + expressions.stored(preset.getValue(), type)));
        sources.put(CHOICES + ".has(" + Literals.of(variable.getName()) + ")", read(variable, scope));
        for (Form form : lineage.forms()) {
            form.entity().getParameters().stream()
                    .filter(own -> own.getName().equals(variable.getName()) && own.getValue() != null)
                    .forEach(own ->
                            sources.put(isPicked(form), scope.mark(own) + expressions.stored(own.getValue(), type)));
        }
        String filler = !JavaTypes.isPrimitive(type) ? "null" : JavaTypes.emptyValue(type);
        String last = Objects.requireNonNullElse(sources.remove("true"), filler);
        StringBuilder value = new StringBuilder();
        sources.forEach((condition, code) ->
                value.append(condition).append(" ? (").append(code).append(") : "));
        out.add(scope.declaration(variable) + " = " + value + last + ";");
        bindNamesakes(variable, scope);
    }

    /** A variant with several general entities is linked to the first one's variable, whichever it serves here. */
    private void bindNamesakes(Parameter variable, Scope scope) {
        lineage.forms().stream()
                .flatMap(form -> Entities.heritageOf(form.entity()).stream())
                .flatMap(entity -> entity.getParameters().stream())
                .filter(other -> other.getName().equals(variable.getName()))
                .forEach(other -> scope.bind(other, scope.codeOf(variable)));
    }

    private static String isPicked(Form form) {
        StringJoiner all = new StringJoiner(" && ").setEmptyValue("true");
        for (Variant variant : form.picks()) {
            all.add(CHOICES + ".is(" + Literals.of(((Specialization) variant.eContainer()).getName()) + ", "
                    + Literals.of(variant.getEntity().getName()) + ")");
        }
        return all.toString();
    }
}
