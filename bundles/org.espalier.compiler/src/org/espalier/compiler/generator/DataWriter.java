package org.espalier.compiler.generator;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Literals;
import org.espalier.compiler.text.Names;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Type.Kind;
import org.espalier.lang.types.Types;
import org.espalier.model.expressions.Callable;
import org.espalier.model.expressions.Case;
import org.espalier.model.expressions.EnumType;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.RecordType;
import org.espalier.model.expressions.UnionType;

/** The class of a record, an enum or a union. */
record DataWriter(Program program, Type type, String name) {

    static String writableField(String field) {
        return "writable" + Names.capitalized(field);
    }

    Lines write() {
        Lines out = DocComments.of(type.declaration());
        if (type.declaration() instanceof RecordType fields) {
            out.open("public final class " + name + " extends CopyOnWrite implements Composite");
            members(fields, name, out);
            copying(fields, out);
        } else if (type.kind() == Kind.ENUM) {
            enumeration((EnumType) type.declaration(), out);
        } else {
            out.open("public sealed interface " + name + " extends Composite");
            for (Case each : ((UnionType) type.declaration()).getCases()) {
                String caseClass = program.classOf(each, type);
                out.gap().add(DocComments.of(each)).open("final class " + caseClass + " implements " + name);
                if (each.getParameters().isEmpty()) {
                    out.add("static final " + name + " ONLY_INSTANCE = new " + caseClass + "();");
                }
                members(each, caseClass, out);
                out.close();
            }
        }
        return out.close();
    }

    private void enumeration(EnumType choice, Lines out) {
        out.open("public enum " + name);
        for (Case each : choice.getCases()) {
            String end = each == Iterables.getLast(choice.getCases()) ? ";" : ",";
            out.add(program.nameOf(each) + "(" + Literals.of(each.getName()) + ")" + end);
        }
        out.gap().add("private final String label;");
        out.gap().open(name + "(String label)").add("this.label = label;").close();
        override("String toString()", "label", out);
    }

    private void members(Callable owner, String className, Lines out) {
        JavaTypes types = new JavaTypes(program);
        List<Parameter> fields = owner.getParameters();
        List<String> declarations = fields.stream()
                .map(field -> types.of(typeOf(field)) + " " + program.nameOf(field))
                .toList();
        declarations.forEach(declaration -> out.add((owner instanceof Case ? "final " : "") + declaration + ";"));
        out.gap().open(className + "(" + String.join(", ", declarations) + ")");
        fields.forEach(field -> out.add("this." + program.nameOf(field) + " = " + program.nameOf(field) + ";"));
        out.close();

        override("String name()", Literals.of(owner.getName()), out);
        override("boolean isCase()", Boolean.toString(owner instanceof Case), out);
        override(
                "List<String> fieldNames()",
                "List.of(" + joined(fields, field -> Literals.of(field.getName()), ", ") + ")",
                out);
        override("List<?> fieldValues()", "List.<Object>of(" + joined(fields, program::nameOf, ", ") + ")", out);
        override("String toString()", "Printing.text(this)", out);
        override("int hashCode()", hash(owner), out);
        String cast = "((" + className + ") other).";
        override(
                "boolean equals(Object other)",
                "other instanceof " + className + joined(fields, field -> " && " + same(field, cast), ""),
                out);
    }

    private void copying(RecordType owner, Lines out) {
        out.gap()
                .open(name + " writable()")
                .add("return isShared() ? copy() : this;")
                .close();
        for (Parameter field : owner.getParameters()) {
            if (JavaTypes.isChangeable(typeOf(field))) {
                String own = program.nameOf(field);
                out.gap()
                        .open(new JavaTypes(program).of(typeOf(field)) + " " + writableField(own) + "()")
                        .add(own + " = " + own + ".writable();")
                        .add("return " + own + ";")
                        .close();
            }
        }
        String arguments = joined(
                owner.getParameters(),
                field -> JavaTypes.isChangeable(typeOf(field))
                        ? "share(" + program.nameOf(field) + ")"
                        : program.nameOf(field),
                ", ");
        out.gap()
                .add("@Override")
                .open("protected " + name + " copy()")
                .add("return new " + name + "(" + arguments + ");")
                .close();
    }

    private String same(Parameter field, String cast) {
        String own = program.nameOf(field);
        return switch (typeOf(field).kind()) {
            case INT, BOOL, ENUM -> own + " == " + cast + own;
            case REAL -> "Arithmetic.box(" + own + ").equals(Arithmetic.box(" + cast + own + "))";
            default -> own + ".equals(" + cast + own + ")";
        };
    }

    private String hash(Callable owner) {
        String hash = Integer.toString(owner.getName().hashCode() & 0xFFFF);
        for (Parameter field : owner.getParameters()) {
            String own = program.nameOf(field);
            hash = "31 * " + (field == owner.getParameters().get(0) ? hash : "(" + hash + ")") + " + "
                    + switch (typeOf(field).kind()) {
                        case INT -> "Long.hashCode(" + own + ")";
                        case BOOL -> "Boolean.hashCode(" + own + ")";
                        default -> JavaTypes.box(own, typeOf(field)) + ".hashCode()";
                    };
        }
        return hash;
    }

    private Type typeOf(Parameter field) {
        return Types.ofField(field, type);
    }

    private static void override(String signature, String result, Lines out) {
        out.gap()
                .add("@Override")
                .open("public " + signature)
                .add("return " + result + ";")
                .close();
    }

    private static String joined(List<Parameter> fields, Function<Parameter, String> each, String separator) {
        return fields.stream().map(each).collect(Collectors.joining(separator));
    }
}
