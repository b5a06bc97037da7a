package org.espalier.compiler.generator;

import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Names;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Type.Kind;
import org.espalier.lang.types.Types;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.Port;
import org.espalier.model.expressions.Callable;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.JavaBacked;
import org.espalier.model.expressions.RecordType;

/**
 * Java that joins a model to the Java code that it names. Collections become Java's, and records and enums their
 * twins if they have any; other values pass as they are. The Java compiler checks that it all fits.
 */
record JavaBridge(Program program) {

    /** Keeps variables from hiding the first part of a Java name. */
    static void keepPackageVisible(EObject declaration, Scope scope) {
        if (declaration instanceof JavaBacked backed && backed.getJavaName() != null) {
            scope.names().reserve(backed.getJavaName().split("\\.")[0]);
        }
    }

    Lines adapter(ModelClass frame, AtomicModel model) {
        Scope scope = frame.scope().inner();
        program.notePhase(frame.name(), "", model);
        Lines out = new Lines()
                .add(scope.mark(model) + "wrap(new " + model.getJavaName() + diamond(model) + "("
                        + arguments(model, scope) + "));");
        for (Port port : model.getPorts()) {
            Type carried = frame.carriedBy(port);
            String conversions = differs(carried)
                    ? ", " + function(carried, true, scope) + ", " + function(carried, false, scope)
                    : "";
            out.add(scope.mark(port) + "bind(" + program.nameOf(port) + conversions + ");");
        }
        frame.override("protected void compose()", out);
        return frame.finish("JavaAdapter");
    }

    void call(Function function, Type result, Scope scope, Lines out) {
        String given = scope.names().variable("result");
        String failure = scope.names().variable("e");
        String javaType = JavaTypes.isPrimitive(result) ? scope.types().of(result) : javaType(result);
        out.open("try")
                .add(javaType + " " + given + " = " + function.getJavaName() + "(" + arguments(function, scope) + ");")
                .add("return " + (JavaTypes.isPrimitive(result) ? given : convert(given, result, false, scope)) + ";")
                .reopen("catch (Exception " + failure + ")")
                .add("throw JavaValues.failure(" + failure + ");")
                .close();
    }

    Lines conversion(Type type, boolean toJava, String name) {
        Scope scope = Scope.of(program, type.bindings(), "null");
        keepPackageVisible(type.declaration(), scope);
        String value = scope.names().variable("value");
        String own = scope.types().of(type);
        String target = toJava ? javaType(type) : own;
        String result;
        if (type.declaration() instanceof RecordType fields) {
            result = fields.getParameters().stream()
                    .map(field -> convertField(
                            value + "." + (toJava ? program.nameOf(field) : field.getName() + "()"),
                            Types.ofField(field, type),
                            toJava,
                            scope))
                    .collect(Collectors.joining(", ", "new " + target + "(", ")"));
        } else {
            result = "JavaValues.counterpart(" + value + (toJava ? ".toString(), " : ".name(), ") + target
                    + ".class, Enum::" + (toJava ? "name" : "toString") + ")";
        }
        return new Lines()
                .open(scope.mark(type.declaration()) + "static " + target + " " + name + "("
                        + (toJava ? own : javaType(type)) + " " + value + ")")
                .add("return " + result + ";")
                .close();
    }

    private String arguments(Callable callee, Scope scope) {
        return callee.getParameters().stream()
                .map(parameter -> convertField(scope.codeOf(parameter), scope.typeOf(parameter), true, scope))
                .collect(Collectors.joining(", "));
    }

    private String convertField(String code, Type type, boolean toJava, Scope scope) {
        return JavaTypes.isPrimitive(type) ? code : convert(code, type, toJava, scope);
    }

    private String convert(String code, Type type, boolean toJava, Scope scope) {
        String value = toJava ? code : "JavaValues.present(" + code + ")";
        if (!differs(type)) {
            return JavaTypes.isChangeable(type) ? "CopyOnWrite.share(" + value + ")" : JavaTypes.box(value, type);
        }
        if (type.declaration() != null) {
            return program.conversionOf(type, toJava) + "(" + value + ")";
        }
        String parts = type.arguments().stream()
                .map(part -> function(part, toJava, scope))
                .collect(Collectors.joining(", "));
        if (type.kind() == Kind.OPTIONAL) {
            return value + ".map(" + parts + ")";
        }
        if (toJava) {
            return type.kind() == Kind.LIST
                    ? value + ".toJava(" + parts + ")"
                    : "JavaValues.toJava(" + value + ", " + parts + ")";
        }
        return type.kind() == Kind.MAP
                ? "JavaValues.fromJava(" + value + ", " + parts + ")"
                : "ValueList.converting(" + value + ", " + parts + ")" + (type.kind() == Kind.SET ? ".toSet()" : "");
    }

    private String function(Type type, boolean toJava, Scope scope) {
        Scope inner = scope.inner();
        String each = inner.names().variable("each");
        return "(" + (toJava ? inner.types().boxed(type) : javaType(type)) + " " + each + ") -> "
                + convert(each, type, toJava, inner);
    }

    private String javaType(Type type) {
        if (!differs(type)) {
            return new JavaTypes(program).boxed(type);
        }
        String name = type.declaration() instanceof JavaBacked twin
                ? twin.getJavaName()
                : Names.capitalized(type.kind().name().toLowerCase(Locale.ROOT));
        return type.arguments().isEmpty()
                ? name
                : type.arguments().stream().map(this::javaType).collect(Collectors.joining(", ", name + "<", ">"));
    }

    private static boolean differs(Type type) {
        return type.declaration() instanceof JavaBacked twin
                ? twin.getJavaName() != null
                : type.declaration() == null && !type.arguments().isEmpty();
    }

    private static String diamond(AtomicModel model) {
        return model.getTypeParameters().isEmpty() ? "" : "<>";
    }
}
