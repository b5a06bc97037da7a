package org.espalier.compiler.generator;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Map;
import org.espalier.compiler.text.Lines;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.Statement;

/** The class of an expression that a debugger evaluates. Its variables are the parameters of a function. */
record WatchWriter(Program program, Function watch) {
    Lines write(String name) {
        Scope scope = Scope.of(program, Map.of(), "context");
        scope.names().reserve("arguments");
        Lines out = new Lines()
                .open("public final class " + name + " implements WatchExpression")
                .open("public List<?> evaluate(Context context, List<?> arguments)");
        for (int i = 0; i < watch.getParameters().size(); i++) {
            Parameter parameter = watch.getParameters().get(i);
            out.add(scope.declaration(parameter) + " = (" + scope.types().boxed(scope.typeOf(parameter))
                    + ") arguments.get(" + i + ");");
        }
        List<Statement> statements = watch.getBody().getStatements();
        List<Statement> needed = statements.subList(0, statements.size() - 1);
        needed.forEach(statement -> Statements.ofFunction(out).write(statement, scope));
        return out.add("return List.of(" + scope.codeOf(Iterables.getLast(needed)) + ");")
                .close()
                .close();
    }
}
