package org.espalier.lang.types;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.prelude.Prelude;
import org.espalier.lang.scoping.DeclarationIndex;
import org.espalier.lang.types.Type.Kind;
import org.espalier.model.devs.Port;
import org.espalier.model.expressions.Callable;
import org.espalier.model.expressions.Case;
import org.espalier.model.expressions.ChoiceType;
import org.espalier.model.expressions.EnumType;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.FunctionTypeReference;
import org.espalier.model.expressions.Generic;
import org.espalier.model.expressions.NamedTypeReference;
import org.espalier.model.expressions.NativeType;
import org.espalier.model.expressions.OptionalTypeReference;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.RecordType;
import org.espalier.model.expressions.TypeDeclaration;
import org.espalier.model.expressions.TypeParameter;
import org.espalier.model.expressions.TypeReference;
import org.espalier.model.expressions.UnionType;
import org.espalier.model.fuzzy.LinguisticVariable;

/** The types that declarations state. */
public final class Types {
    private static final Map<String, Kind> BUILT_IN = Map.of(
            "int", Kind.INT,
            "real", Kind.REAL,
            "bool", Kind.BOOL,
            "text", Kind.TEXT,
            "List", Kind.LIST,
            "Set", Kind.SET,
            "Map", Kind.MAP,
            "Optional", Kind.OPTIONAL);

    private Types() {}

    /** The type that is written; invalid if it is missing, unknown or has the wrong number of arguments. */
    public static Type of(TypeReference reference) {
        if (reference instanceof OptionalTypeReference optional) {
            return Type.of(Kind.OPTIONAL, of(optional.getElement()));
        }
        if (reference instanceof FunctionTypeReference function) {
            List<TypeReference> parts = new ArrayList<>(function.getParameters());
            parts.add(function.getResult());
            return new Type(Kind.LAMBDA, null, of(parts));
        }
        if (reference instanceof NamedTypeReference named && named.getDeclaration() != null) {
            return applied(named.getDeclaration(), of(named.getArguments()));
        }
        return Type.INVALID;
    }

    public static List<Type> of(List<TypeReference> references) {
        return references.stream().map(Types::of).toList();
    }

    public static Kind kindOf(TypeReference reference) {
        return reference instanceof NamedTypeReference named
                ? kindOf(named.getDeclaration())
                : of(reference).kind();
    }

    /** A declared type as its own body sees it, with its parameters for arguments. */
    public static Type declaredBy(TypeDeclaration declaration) {
        return applied(
                declaration,
                declaration.getTypeParameters().stream().map(Types::declaredBy).toList());
    }

    public static Type carriedBy(Port port) {
        if (port.eIsProxy()) {
            return Type.INVALID;
        }
        if (port instanceof LinguisticVariable) {
            return Type.REAL;
        }
        return port.getType() == null ? Type.SIGNAL : of(port.getType());
    }

    /** What calling something gives. */
    public static Type resultOf(Callable callee) {
        if (callee instanceof Function function) {
            return function.isNative() && function.getResultType() == null
                    ? Type.NOTHING
                    : of(function.getResultType());
        }
        return genericOf(callee) instanceof TypeDeclaration type ? declaredBy(type) : Type.NOTHING;
    }

    /** The declaration whose type parameters a call binds. */
    public static Generic genericOf(Callable callee) {
        return (Generic) (callee instanceof Case ? callee.eContainer() : callee);
    }

    public static Map<TypeParameter, Type> bind(Generic generic, List<Type> arguments) {
        Map<TypeParameter, Type> bindings = new LinkedHashMap<>();
        for (int i = 0; i < arguments.size(); i++) {
            bindings.put(generic.getTypeParameters().get(i), arguments.get(i));
        }
        return bindings;
    }

    /** The cases of an enum, a union or an optional; none for other types. */
    public static List<Case> cases(Type type, EObject context) {
        return choiceOf(type, context).<List<Case>>map(ChoiceType::getCases).orElse(List.of());
    }

    /** The declaration that has those cases. */
    public static Optional<ChoiceType> choiceOf(Type type, EObject context) {
        if (type.kind() == Kind.OPTIONAL) {
            return Optional.of(DeclarationIndex.of(context).optional());
        }
        return type.declaration() instanceof ChoiceType choice ? Optional.of(choice) : Optional.empty();
    }

    /** The type of a field of a record or a case, in a value of the given type. */
    public static Type ofField(Parameter field, Type owner) {
        return of(field.getType()).substitute(bind(genericOf((Callable) field.eContainer()), owner.arguments()));
    }

    /** What a loop over a collection yields: its elements, or a map's keys. */
    public static Optional<Type> elementOf(Type collection) {
        return switch (collection.kind()) {
            case LIST, SET, MAP -> Optional.of(collection.argument(0));
            case OPEN, INVALID -> Optional.of(collection);
            default -> Optional.empty();
        };
    }

    /** Whether a measure can take values of this type. A truth value counts as 0 or 1. */
    public static boolean isMeasurable(Type type) {
        return type.kind() == Kind.BOOL || Bound.NUMBER.admits(type);
    }

    /** Whether a state variable of this type may leave out its first value. */
    public static boolean hasEmptyValue(Type type) {
        return BUILT_IN.containsValue(type.kind());
    }

    private static Type applied(TypeDeclaration declaration, List<Type> arguments) {
        Kind kind = kindOf(declaration);
        if (kind == Kind.INVALID
                || arguments.size() != declaration.getTypeParameters().size()) {
            return Type.INVALID;
        }
        return new Type(kind, BUILT_IN.containsValue(kind) ? null : declaration, arguments);
    }

    private static Kind kindOf(TypeDeclaration declaration) {
        if (declaration.eIsProxy() || declaration instanceof NativeType && !Prelude.CORE.declares(declaration)) {
            return Kind.INVALID;
        }
        if (declaration instanceof NativeType
                || declaration instanceof UnionType && Prelude.CORE.declares(declaration)) {
            return BUILT_IN.getOrDefault(
                    declaration.getName(), declaration instanceof UnionType ? Kind.UNION : Kind.INVALID);
        }
        if (declaration instanceof TypeParameter) {
            return Kind.PARAMETER;
        }
        if (declaration instanceof RecordType) {
            return Kind.RECORD;
        }
        return declaration instanceof EnumType ? Kind.ENUM : Kind.UNION;
    }
}
