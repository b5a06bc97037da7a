package org.espalier.compiler.generator;

import java.util.List;
import org.espalier.compiler.CompileException;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.scoping.DeclarationIndex;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Type.Kind;
import org.espalier.lang.types.Types;
import org.espalier.model.devs.Model;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.Generic;
import org.espalier.model.expressions.TypeDeclaration;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.Pruning;
import org.espalier.model.ses.Ses;
import org.espalier.runtime.remote.TypeName;

/** Turns a coordinator's models and types into names, and those into the models and types of a host's base. */
public record TypeNames(ModelBase base) {
    /** No declaration's name begins like this. */
    private static final String BUILT_IN = "#";

    static TypeName of(Declaration declaration, List<Type> arguments) {
        return new TypeName(ModelBase.qualifiedName(declaration), namesOf(arguments));
    }

    public Model model(TypeName name) {
        Model model = find(name, Model.class, "model");
        if (model instanceof Ses || model instanceof Pruning || model instanceof Entity) {
            throw new CompileException("error: '" + name.name() + "' is a design here; wrap it in a coupled model");
        }
        return model;
    }

    public List<Type> argumentsOf(TypeName name) {
        return name.arguments().stream().map(this::type).toList();
    }

    private static List<TypeName> namesOf(List<Type> types) {
        return types.stream()
                .map(type -> type.declaration() instanceof Declaration declared
                        ? of(declared, type.arguments())
                        : new TypeName(BUILT_IN + type.kind(), namesOf(type.arguments())))
                .toList();
    }

    private Type type(TypeName name) {
        Type bare = name.name().startsWith(BUILT_IN)
                ? Type.of(Kind.valueOf(name.name().substring(BUILT_IN.length())))
                : Types.declaredBy(find(name, TypeDeclaration.class, "type"));
        return bare.withArguments(argumentsOf(name));
    }

    private <T extends Generic> T find(TypeName name, Class<T> kind, String noun) {
        String full = name.name();
        T found = DeclarationIndex.of(base.file(base.sources().get(0)).orElseThrow())
                .anywhere(full.substring(full.lastIndexOf('.') + 1))
                .stream()
                .filter(each ->
                        kind.isInstance(each) && ModelBase.qualifiedName(each).equals(full))
                .map(kind::cast)
                .findFirst()
                .orElseThrow(() -> new CompileException("error: there is no " + noun + " '" + full + "'"));
        if (found.getTypeParameters().size() != name.arguments().size()) {
            throw new CompileException("error: '" + full + "' has another number of type parameters here");
        }
        return found;
    }
}
