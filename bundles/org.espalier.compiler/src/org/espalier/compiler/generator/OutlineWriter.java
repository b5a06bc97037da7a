package org.espalier.compiler.generator;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.espalier.compiler.classes.JavaSource;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Literals;
import org.espalier.compiler.text.Names;
import org.espalier.compiler.text.Origins;
import org.espalier.lang.types.Interfaces;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Type.Kind;
import org.espalier.lang.types.Types;
import org.espalier.model.devs.Model;
import org.espalier.model.expressions.Callable;
import org.espalier.model.expressions.Case;
import org.espalier.model.expressions.ChoiceType;
import org.espalier.model.expressions.RecordType;
import org.espalier.runtime.remote.TypeName;

/** Java for the border between a coordinator and a host: a model's outline, and the values that cross it. */
record OutlineWriter(Program program) {
    /** The entry point of a hosted model. */
    Lines factory(Model model, List<Type> typeArguments) {
        Scope scope = Scope.of(program, Types.bind(model, typeArguments), "parameters.context()");
        scope.names().reserve("parameters");
        Lines out = new Lines().open("public final class " + JavaSource.FACTORY + " implements HostedFactory");
        out.add("@Override").open("public Model create(FieldSource parameters)");
        new ReaderWriter(program).construct(model, typeArguments, "parameters", scope, out);
        return out.close()
                .gap()
                .add("@Override")
                .open(Origins.NOWHERE + "public ModelOutline outline()")
                .add("return " + program.outlineOf(model, typeArguments) + "();")
                .close()
                .close();
    }

    Lines outline(Model model, List<Type> typeArguments, String name) {
        Scope scope = Scope.of(program, Types.bind(model, typeArguments), "null");
        List<String> parameters = model.getParameters().stream()
                .map(parameter -> slot(parameter.getName(), "", scope.typeOf(parameter)))
                .toList();
        List<String> ports = new ArrayList<>();
        Interfaces.of(model)
                .forEach((port, carried) -> ports.add(
                        slot(port.getName(), port.getDirection().getLiteral() + " ", scope.concrete(carried))));
        return new Lines()
                .open(Origins.NOWHERE + "static ModelOutline " + name + "()")
                .add("return new ModelOutline(" + code(TypeNames.of(model, typeArguments)) + ", "
                        + list("ModelOutline.Slot<?>", parameters) + ", " + list("ModelOutline.Slot<?>", ports) + ");")
                .close();
    }

    Lines unpacker(Type type, String name) {
        String javaType = program.classOf(type);
        Lines out = new Lines().open(Origins.NOWHERE + "static " + javaType + " " + name + "(Unpacker in)");
        if (type.declaration() instanceof RecordType fields) {
            out.add("return " + construct(fields, type) + ";");
        } else if (type.kind() == Kind.ENUM) {
            out.add("return " + javaType + ".values()[(int) in.readInt()];");
        } else {
            List<Case> cases = ((ChoiceType) type.declaration()).getCases();
            out.open("return switch (in.readText())");
            cases.stream()
                    .skip(1)
                    .forEach(each ->
                            out.add("case " + Literals.of(each.getName()) + " -> " + construct(each, type) + ";"));
            out.add("default -> " + construct(cases.get(0), type) + ";").close(";");
        }
        return out.close();
    }

    private String construct(Callable form, Type type) {
        List<String> fields = form.getParameters().stream()
                .map(field -> unpack(Types.ofField(field, type)))
                .toList();
        return new Calls(Scope.of(program, Map.of(), "null")).apply(form, type.arguments(), fields);
    }

    private String slot(String name, String direction, Type type) {
        return "new ModelOutline.Slot<" + new JavaTypes(program).boxed(type) + ">(" + Literals.of(name) + ", "
                + Literals.of(direction + shape(type, new HashSet<>())) + ", in -> " + unpack(type) + ")";
    }

    /** Code that reads a value from the {@code Unpacker} called {@code in}. */
    private String unpack(Type type) {
        String method = "read" + Names.capitalized(type.kind().name().toLowerCase(Locale.ROOT));
        return switch (type.kind()) {
            case SIGNAL -> "Signal.SIGNAL";
            case RECORD, ENUM, UNION -> program.unpackerOf(type) + "(in)";
            default ->
                type.arguments().stream()
                        .map(part -> "() -> " + unpack(part))
                        .collect(Collectors.joining(
                                ", ", "in." + new JavaTypes(program).arguments(type.arguments()) + method + "(", ")"));
        };
    }

    /** A type as it is written, with the fields or cases of each declared type where that first appears. */
    private static String shape(Type type, Set<Type> shown) {
        if (type.declaration() == null) {
            List<String> parts =
                    type.arguments().stream().map(part -> shape(part, shown)).toList();
            return type.kind() == Kind.OPTIONAL
                    ? parts.get(0) + "?"
                    : type.withArguments(List.of()) + (parts.isEmpty() ? "" : "<" + String.join(", ", parts) + ">");
        }
        if (!shown.add(type)) {
            return type.toString();
        }
        return type.declaration() instanceof ChoiceType choice
                ? choice.getCases().stream()
                        .map(each -> each.getName() + fields(each, type, shown))
                        .collect(Collectors.joining(", ", type + " { ", " }"))
                : type + fields((RecordType) type.declaration(), type, shown);
    }

    private static String fields(Callable form, Type type, Set<Type> shown) {
        return form.getParameters().isEmpty()
                ? ""
                : form.getParameters().stream()
                        .map(field -> field.getName() + ": " + shape(Types.ofField(field, type), shown))
                        .collect(Collectors.joining(", ", "(", ")"));
    }

    private static String code(TypeName name) {
        return "new TypeName(" + Literals.of(name.name()) + ", "
                + list(
                        "TypeName",
                        name.arguments().stream().map(OutlineWriter::code).toList()) + ")";
    }

    private static String list(String elementType, List<String> elements) {
        return "List.<" + elementType + ">of(" + String.join(", ", elements) + ")";
    }
}
