package org.espalier.lang.types;

import java.util.Arrays;
import java.util.Optional;
import org.espalier.lang.structure.Wording;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.NativeType;
import org.espalier.model.expressions.TypeDeclaration;
import org.espalier.model.expressions.TypeParameter;

/** The families of types to which a type parameter can be limited. */
public enum Bound {
    NUMBER("Number", "a number"),
    ORDERED("Ordered", "a number, text or an enum");

    private final String declaredName;
    private final String members;

    Bound(String declaredName, String members) {
        this.declaredName = declaredName;
        this.members = members;
    }

    public static Optional<Bound> declaredBy(TypeDeclaration declaration) {
        return Arrays.stream(values())
                .filter(bound -> declaration instanceof NativeType && bound.declaredName.equals(declaration.getName()))
                .findFirst();
    }

    /** Why a type cannot stand for a parameter, if it cannot. */
    public static Optional<String> violation(NamedElement owner, TypeParameter parameter, Type argument) {
        return declaredBy(parameter.getBound())
                .filter(bound -> !bound.admits(argument))
                .map(bound -> Wording.quoted(owner) + " needs " + bound.members + ", but this is " + argument);
    }

    public boolean admits(Type type) {
        return switch (type.kind()) {
            case INT, REAL, OPEN, INVALID -> true;
            case TEXT, ENUM -> this == ORDERED;
            case PARAMETER ->
                declaredBy(((TypeParameter) type.declaration()).getBound())
                        .filter(own -> own == this || own == NUMBER)
                        .isPresent();
            default -> false;
        };
    }
}
