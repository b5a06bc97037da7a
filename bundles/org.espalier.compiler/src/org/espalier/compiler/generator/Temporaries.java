package org.espalier.compiler.generator;

import java.util.ArrayList;
import java.util.List;
import org.espalier.compiler.text.Lines;
import org.espalier.lang.types.Type;

/** Values that must be worked out before the expression that uses them, in order, and only once. */
final class Temporaries {
    private final Scope scope;
    private final List<String> declarations = new ArrayList<>();

    Temporaries(Scope scope) {
        this.scope = scope;
    }

    /** Gives the variable's name. */
    String hold(String wish, Type type, String code) {
        String name = scope.names().variable(wish);
        declarations.add(scope.types().of(type) + " " + name + " = " + code + ";");
        return name;
    }

    void writeTo(Lines out) {
        declarations.forEach(out::add);
    }

    /** An expression that declares the variables first. A switch is Java's only expression with statements in it. The Eclipse compiler needs the inner cast if the code is a lambda. */
    String around(String javaType, String code) {
        return declarations.isEmpty()
                ? code
                : "((" + javaType + ") switch (0) { default -> { " + String.join(" ", declarations) + " yield ("
                        + javaType + ") (" + code + "); } })";
    }
}
