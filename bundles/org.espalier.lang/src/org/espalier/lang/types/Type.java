package org.espalier.lang.types;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.espalier.model.expressions.Generic;
import org.espalier.model.expressions.TypeParameter;

/**
 * A type. Only records, enums, unions, type parameters and models have a declaration; it is null for the rest.
 *
 * @param arguments of a generic type; for a lambda, its parameters' types and then its result's
 */
public record Type(Kind kind, Generic declaration, List<Type> arguments) {
    public static final Type INT = of(Kind.INT);
    public static final Type REAL = of(Kind.REAL);
    public static final Type BOOL = of(Kind.BOOL);
    public static final Type TEXT = of(Kind.TEXT);
    public static final Type SIGNAL = of(Kind.SIGNAL);
    public static final Type LABEL = of(Kind.LABEL);
    public static final Type NOTHING = of(Kind.NOTHING);
    public static final Type OPEN = of(Kind.OPEN);
    public static final Type INVALID = of(Kind.INVALID);

    /** What sort of type it is. */
    public enum Kind {
        INT,
        REAL,
        BOOL,
        TEXT,
        LIST,
        SET,
        MAP,
        OPTIONAL,
        RECORD,
        ENUM,
        UNION,
        PARAMETER,
        LAMBDA,
        /** A component that is looked into. Its arguments are the models that it may be. */
        PART,
        /** A model or an entity, as an argument of a part. */
        MODEL,
        /** The name of a variant, an aspect or a phase; or whether a component is there. */
        LABEL,
        /** What a port without a type carries. */
        SIGNAL,
        /** The result of a method that has none. */
        NOTHING,
        /** Not inferred yet, as the element type of {@code []}; as an expectation, anything. */
        OPEN,
        /** The type of something wrong. It fits everywhere, so that one mistake gives one message. */
        INVALID
    }

    public static Type of(Kind kind, Type... arguments) {
        return new Type(kind, null, List.of(arguments));
    }

    public static Type listOf(Type element) {
        return of(Kind.LIST, element);
    }

    public Type argument(int index) {
        return arguments.get(index);
    }

    public Type lastArgument() {
        return arguments.get(arguments.size() - 1);
    }

    public Type withArguments(List<Type> replacements) {
        return new Type(kind, declaration, List.copyOf(replacements));
    }

    public Type withoutOptional() {
        return kind == Kind.OPTIONAL ? argument(0).withoutOptional() : this;
    }

    /** Whether two types differ at most in their arguments. */
    public boolean hasShapeOf(Type other) {
        return kind == other.kind && declaration == other.declaration && arguments.size() == other.arguments.size();
    }

    /** Whether nothing is known about this type, so that nothing should be held against it. */
    public boolean isUnknown() {
        return kind == Kind.OPEN || kind == Kind.INVALID;
    }

    public boolean mentions(Kind sought) {
        return kind == sought || arguments.stream().anyMatch(argument -> argument.mentions(sought));
    }

    public Type substitute(Map<TypeParameter, Type> bindings) {
        if (kind == Kind.PARAMETER) {
            return bindings.getOrDefault(declaration, this);
        }
        return arguments.isEmpty() || bindings.isEmpty()
                ? this
                : withArguments(arguments.stream()
                        .map(argument -> argument.substitute(bindings))
                        .toList());
    }

    /** The arguments of a declared type, by the parameter that each stands for. */
    public Map<TypeParameter, Type> bindings() {
        return declaration == null ? Map.of() : Types.bind(declaration, arguments);
    }

    @Override
    public String toString() {
        return switch (kind) {
            case INT, REAL, BOOL, TEXT, SIGNAL, NOTHING -> kind.name().toLowerCase(Locale.ROOT);
            case LIST -> generic("List");
            case SET -> generic("Set");
            case MAP -> generic("Map");
            case OPTIONAL -> argument(0) + "?";
            case RECORD, ENUM, UNION, PARAMETER, MODEL -> generic(declaration.getName());
            case PART -> argument(0).toString();
            case LABEL -> "a variant, aspect or phase";
            case LAMBDA -> "(" + joined(arguments.subList(0, arguments.size() - 1)) + ") => " + lastArgument();
            case OPEN, INVALID -> "_";
        };
    }

    private String generic(String name) {
        return arguments.isEmpty() ? name : name + "<" + joined(arguments) + ">";
    }

    private static String joined(List<Type> types) {
        return types.stream().map(Type::toString).collect(Collectors.joining(", "));
    }
}
