package org.espalier.synthesis.plain;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.espalier.lang.structure.Arguments;
import org.espalier.lang.structure.Entities;
import org.espalier.lang.structure.Form;
import org.espalier.lang.structure.Lineage;
import org.espalier.lang.types.Interfaces;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Types;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.Direction;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Port;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.ses.AttachedVariable;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.Preset;
import org.espalier.synthesis.unfolding.Part;
import org.espalier.synthesis.values.Value;

/** The text for one part of a design: a coupled model of its own or, for a leaf, its bound model in place. */
final class PartWriter {
    private final PlainModels file;
    private final Part part;
    private final List<Form> forms;
    private final Lineage lineage;
    private final Map<String, Expression> arguments = new LinkedHashMap<>();

    /** The statements that must come before a component's declaration, and what follows its colon. */
    record Use(String preamble, String model) {}

    PartWriter(PlainModels file, Part part) {
        this.file = file;
        this.part = part;
        this.forms = part.formsIn(file.design);
        this.lineage = new Lineage(forms);
        part.declaration()
                .map(Component::getModel)
                .ifPresent(instance -> Arguments.of(instance, (Model) instance.getTarget())
                        .forEach((variable, value) -> arguments.put(variable.getName(), value)));
    }

    void declareRoot() {
        if (binding().isEmpty()) {
            declare();
            return;
        }
        StringBuilder body = new StringBuilder();
        Map<Port, Type> ports = Interfaces.of(Entities.structureOf(lineage.head()));
        ports.forEach((port, carried) -> body.append(port(port, carried)));
        body.append("component design: ")
                .append(file.copier.copy(binding().orElseThrow()))
                .append('\n');
        ports.keySet()
                .forEach(port -> body.append((port.getDirection() == Direction.INPUT
                                ? "connect %1$s -> design.%1$s\n"
                                : "connect design.%1$s -> %1$s\n")
                        .formatted(port.getName())));
        file.declare(forms, parameters() + " {\n" + body + "}");
    }

    /** Takes the writer of the aspect in which the part is declared, and a prefix for the names of variables. */
    Use use(AspectWriter parent, String prefix) {
        if (binding().isEmpty()) {
            StringJoiner given = new StringJoiner(", ", "(", ")").setEmptyValue("");
            arguments.forEach((name, value) -> given.add(name + " = " + parent.copy(value)));
            return new Use("", declare() + given);
        }
        StringBuilder preamble = new StringBuilder();
        String model = inline(binding().orElseThrow(), parent, prefix, new HashMap<>(), preamble);
        return new Use(preamble.toString(), model);
    }

    private String declare() {
        StringBuilder body = new StringBuilder();
        List<Port> own = lineage.distinct(Entity::getPorts);
        // The order of ports is the order of rows and of bags, so it is that of the compiled structure.
        Stream.concat(
                        part.declaration().isEmpty() ? Interfaces.of(lineage.head()).keySet().stream() : Stream.empty(),
                        Lineage.of(lineage.head()).<Port>all(Entity::getPorts).stream())
                .map(Port::getName)
                .distinct()
                .flatMap(name -> own.stream().filter(port -> port.getName().equals(name)))
                .forEach(port -> body.append(port(port, Types.carriedBy(port))));
        body.append(new AspectWriter(file, part, lineage).write());
        return file.declare(forms, parameters() + " {\n" + body + "}");
    }

    private String port(Port port, Type carried) {
        return (port.isOptional() ? "optional " : "") + port.getDirection() + " " + port.getName()
                + (carried.equals(Type.SIGNAL) ? "" : ": " + file.copier.type(carried)) + "\n";
    }

    private String parameters() {
        StringJoiner parameters = new StringJoiner(", ", "(", ")").setEmptyValue("");
        Set<String> earlier = new HashSet<>();
        for (Parameter variable : lineage.variablesInOrder()) {
            String value = "";
            if (!arguments.containsKey(variable.getName())) {
                value = " = "
                        + definition(variable, code -> {
                            Copier.requireVisible(code, earlier);
                            return file.copier.copy(code);
                        });
            }
            parameters.add(variable.getName() + ": " + file.copier.type(Types.of(variable.getType())) + value);
            earlier.add(variable.getName());
        }
        return parameters.toString();
    }

    /** The text for a variable without an argument. */
    private String definition(Parameter variable, Function<Expression, String> copy) {
        Optional<Preset> preset =
                lineage.presetsOf(variable.getName()).values().stream().findFirst();
        Value setting =
                file.settings.get(part.address().then(variable.getName()).toString());
        if (preset.isEmpty() && setting != null) {
            return file.copier.value(setting, Types.of(variable.getType()));
        }
        return copy.apply(preset.map(Preset::getValue).orElse(variable.getValue()));
    }

    /** Copies a leaf's code into its parent. Each variable that it uses becomes a number or a {@code let} there. */
    private String inline(
            Expression code, AspectWriter parent, String prefix, Map<String, String> known, StringBuilder preamble) {
        Copier.requireVisible(code, parent.variables());
        return file.copier.copy(code, element -> {
            if (!(element instanceof NameExpression name && name.getTarget() instanceof AttachedVariable used)) {
                return Optional.empty();
            }
            if (!known.containsKey(used.getName())) {
                Parameter variable = lineage.<Parameter>all(Entity::getParameters).stream()
                        .filter(each -> each.getName().equals(used.getName()))
                        .findFirst()
                        .orElseThrow();
                String value = arguments.containsKey(used.getName())
                        ? parent.copy(arguments.get(used.getName()))
                        : definition(variable, inner -> inline(inner, parent, prefix, known, preamble));
                known.put(
                        used.getName(),
                        shorthand(variable, value, parent.freshName(prefix + "_" + used.getName()), preamble));
            }
            return Optional.of(known.get(used.getName()));
        });
    }

    private String shorthand(Parameter variable, String value, String name, StringBuilder preamble) {
        Type type = Types.of(variable.getType());
        if (value.matches("\\d+(\\.\\d+)?") && (type.equals(Type.INT) || type.equals(Type.REAL))) {
            return type.equals(Type.REAL) && !value.contains(".") ? value + ".0" : value;
        }
        preamble.append("let " + name + ": " + file.copier.type(type) + " = " + value + "\n");
        return name;
    }

    private Optional<Instantiation> binding() {
        return forms.stream()
                .map(form -> form.entity().getBinding())
                .filter(Objects::nonNull)
                .findFirst();
    }
}
