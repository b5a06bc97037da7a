package org.espalier.compiler.generator;

import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.espalier.compiler.text.Lines;
import org.espalier.compiler.text.Literals;
import org.espalier.compiler.text.Origins;
import org.espalier.lang.types.Type;
import org.espalier.model.expressions.Callable;
import org.espalier.model.expressions.ChoiceType;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.RecordType;

/** Java that reads values from text, for the root's parameters and inputs. */
record ReaderWriter(Program program) {

    /** Code for a {@code ValueReader}. */
    String of(Type type) {
        String arguments = type.arguments().stream().map(this::of).collect(Collectors.joining(", ", "(", ")"));
        return switch (type.kind()) {
            case INT, REAL, BOOL, TEXT, SIGNAL -> "ValueReader." + type.kind().name();
            case LIST, SET, MAP, OPTIONAL ->
                "ValueReader." + new JavaTypes(program).arguments(type.arguments())
                        + type.kind().name().toLowerCase(Locale.ROOT) + "Of" + arguments;
            default -> program.readerOf(type).replace(".", "::");
        };
    }

    Lines method(Type type, String name) {
        Scope scope = Scope.of(program, type.bindings(), "in.context()");
        scope.names().reserve("in");
        List<? extends Callable> forms = type.declaration() instanceof ChoiceType choice
                ? choice.getCases()
                : List.of((RecordType) type.declaration());
        String names = forms.stream().map(form -> Literals.of(form.getName())).collect(Collectors.joining(", "));
        Lines out = new Lines()
                .open(Origins.NOWHERE + "static " + scope.types().of(type) + " " + name + "(ValueScanner in)");
        out.open("switch (in.readOneOf(" + names + "))");
        for (int i = 0; i < forms.size(); i++) {
            out.open(i < forms.size() - 1 ? "case " + i + " ->" : "default ->");
            construct(forms.get(i), type.arguments(), "in", scope.inner(), out);
            out.close();
        }
        return out.close().close();
    }

    /** Statements that make a {@code Field} for each parameter and have a {@code FieldSource} fill them. Gives their names. */
    List<String> fill(List<Parameter> parameters, String source, Scope scope, Lines out) {
        List<String> fields = new ArrayList<>();
        for (Parameter parameter : parameters) {
            Type type = scope.typeOf(parameter);
            fields.add(scope.names().variable(parameter.getName() + "Field"));
            out.add("Field<" + scope.types().boxed(type) + "> " + Iterables.getLast(fields) + " = new Field<>("
                    + Literals.of(parameter.getName()) + ", " + of(type) + ");");
        }
        out.add(source + ".fill(" + String.join(", ", fields) + ");");
        return fields;
    }

    /** Statements that fill the parameters from a {@code FieldSource} or their defaults, and return what they make. */
    void construct(Callable callee, List<Type> typeArguments, String source, Scope scope, Lines out) {
        List<String> fields = fill(callee.getParameters(), source, scope, out);
        List<String> arguments = new ArrayList<>();
        for (Parameter parameter : callee.getParameters()) {
            String field = fields.get(arguments.size());
            String declaration = scope.declaration(parameter);
            String value = parameter.getValue() == null
                    ? field + ".get()"
                    : field + ".isGiven() ? " + field + ".get() : "
                            + new Expressions(scope).stored(parameter.getValue(), scope.typeOf(parameter));
            out.add(declaration + " = " + value + ";");
            arguments.add(scope.codeOf(parameter));
        }
        out.add("return " + new Calls(scope).apply(callee, typeArguments, arguments) + ";");
    }
}
