package org.espalier.compiler.generator;

import java.util.List;
import java.util.stream.Collectors;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Type.Kind;
import org.espalier.model.expressions.Case;

/** How the language's types are represented in Java. Numbers and truth values are boxed only inside generic classes. */
record JavaTypes(Program program) {

    static boolean isPrimitive(Type type) {
        return type.kind() == Kind.INT || type.kind() == Kind.REAL || type.kind() == Kind.BOOL;
    }

    /** Whether values of a type are {@code CopyOnWrite}. */
    static boolean isChangeable(Type type) {
        return type.kind() == Kind.LIST
                || type.kind() == Kind.SET
                || type.kind() == Kind.MAP
                || type.kind() == Kind.RECORD;
    }

    static String box(String code, Type type) {
        return type.kind() == Kind.REAL ? "Arithmetic.box(" + code + ")" : code;
    }

    String unbox(String code, Type type) {
        return isPrimitive(type) ? "((" + of(type) + ") " + code + ")" : code;
    }

    String of(Type type) {
        return switch (type.kind()) {
            case INT -> "long";
            case REAL -> "double";
            case BOOL -> "boolean";
            case NOTHING -> "void";
            default -> boxed(type);
        };
    }

    String boxed(Type type) {
        return switch (type.kind()) {
            case INT -> "Long";
            case REAL -> "Double";
            case BOOL -> "Boolean";
            case TEXT -> "String";
            case SIGNAL -> "Signal";
            case LIST -> "ValueList" + arguments(type.arguments());
            case SET -> "ValueSet" + arguments(type.arguments());
            case MAP -> "ValueMap" + arguments(type.arguments());
            case OPTIONAL -> "Optional" + arguments(type.arguments());
            case RECORD, ENUM, UNION -> program.classOf(type);
            case PART -> "Model";
            case LABEL -> "String";
            case PARAMETER, MODEL, LAMBDA, NOTHING, OPEN, INVALID ->
                throw new IllegalStateException("no Java type for " + type);
        };
    }

    /** Such as {@code <Long, Job>}, or nothing. */
    String arguments(List<Type> types) {
        return types.isEmpty() ? "" : types.stream().map(this::boxed).collect(Collectors.joining(", ", "<", ">"));
    }

    String classOf(Case each, Type union) {
        return program.classOf(union) + "." + program.classOf(each, union);
    }

    static String messageType(Type type) {
        return switch (type.kind()) {
            case INT, REAL, BOOL, TEXT, SIGNAL -> "MessageType." + type.kind().name();
            default -> "MessageType.object()";
        };
    }

    /** The suffix of the engine's methods that take messages of a type without boxing, if there are such. */
    static String unboxedSuffix(Type type) {
        return switch (type.kind()) {
            case INT -> "Int";
            case REAL -> "Real";
            default -> "";
        };
    }

    /** The first value of a state variable that states none. */
    static String emptyValue(Type type) {
        return switch (type.kind()) {
            case INT, REAL -> "0";
            case BOOL -> "false";
            case TEXT -> "\"\"";
            case LIST -> "new ValueList<>()";
            case SET -> "new ValueSet<>()";
            case MAP -> "new ValueMap<>()";
            default -> "Optional.empty()";
        };
    }

    /** Code for a value of one type as one of another type that it fits. */
    String convert(String code, Type from, Type to) {
        if (from.equals(to) || to.kind() == Kind.PART || to.mentions(Kind.PART) && to.kind() == from.kind()) {
            return code;
        }
        if (to.kind() == Kind.OPTIONAL) {
            String content = convert(code, from, to.argument(0));
            String stored = isChangeable(from) ? "CopyOnWrite.share(" + content + ")" : box(content, to.argument(0));
            return "Optional." + arguments(to.arguments()) + "of(" + stored + ")";
        }
        if (to.kind() == Kind.SIGNAL) {
            return "Signal.SIGNAL";
        }
        return code.matches("\\d{1,15}L") ? code.replace("L", ".0") : "((double) " + code + ")";
    }
}
