package org.espalier.compiler.generator;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.espalier.compiler.text.Lines;
import org.espalier.lang.types.Type;
import org.espalier.lang.types.Types;
import org.espalier.model.expressions.Constant;
import org.espalier.model.expressions.Function;

/** Java for functions and constants. */
record FunctionWriter(Program program) {

    Lines function(Function function, List<Type> typeArguments, String name) {
        Scope scope = Scope.of(program, Types.bind(function, typeArguments), "context");
        JavaBridge.keepPackageVisible(function, scope);
        Type result = scope.concrete(Types.resultOf(function));
        List<String> parameters =
                new ArrayList<>(program.needsContext(function) ? List.of("Context context") : List.of());
        function.getParameters().forEach(parameter -> parameters.add(scope.declaration(parameter)));
        Lines out = DocComments.of(function)
                .open(scope.mark(function) + "static " + scope.types().of(result) + " " + name + "("
                        + String.join(", ", parameters) + ")");
        if (function.getJavaName() != null) {
            new JavaBridge(program).call(function, result, scope, out);
        } else if (function.getValue() != null) {
            scope.probes().enterFunction(out);
            scope.probes().before(function.getValue(), scope, out);
            String value = new Expressions(scope).stored(function.getValue(), result);
            out.add(scope.mark(function) + "return " + scope.probes().result(value, result, scope) + ";");
        } else {
            scope.probes().enterFunction(out);
            Statements.ofFunction(out).write(function.getBody(), scope);
        }
        return out.close();
    }

    /** Each constant has a class, so it is worked out on first use and the JIT compiler can fold it afterwards. */
    Lines constant(Constant constant, String name) {
        Scope scope = Scope.of(program, Map.of(), "null");
        Type type = scope.typeOf(constant);
        String value =
                scope.probes().constant(new Expressions(scope).stored(constant.getValue(), type), constant, scope);

        return DocComments.of(constant)
                .open("static final class " + name)
                .add(scope.mark(constant) + "static final " + scope.types().of(type) + " VALUE = " + value + ";")
                .close();
    }
}
