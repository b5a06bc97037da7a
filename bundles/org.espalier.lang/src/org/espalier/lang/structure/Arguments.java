package org.espalier.lang.structure;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.espalier.lang.prelude.Prelude;
import org.espalier.model.expressions.Argument;
import org.espalier.model.expressions.Callable;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.MemberExpression;
import org.espalier.model.expressions.Parameter;

/** Pairs arguments with parameters. */
public final class Arguments {
    private Arguments() {}

    /** The value given for each parameter that has one, a method's receiver included. Surplus ones are left out. */
    public static Map<Parameter, Expression> of(Invocation call, Callable callee) {
        Map<Parameter, Expression> values = new LinkedHashMap<>();
        if (call instanceof MemberExpression member && Prelude.isMethod(callee)) {
            values.put(callee.getParameters().get(0), member.getReceiver());
        }
        Iterator<Parameter> positional = explicitParameters(callee).iterator();
        for (Argument argument : call.getArguments()) {
            Parameter parameter = argument.getParameter();
            if (parameter == null && positional.hasNext()) {
                parameter = positional.next();
            }
            if (parameter != null && !parameter.eIsProxy()) {
                values.putIfAbsent(parameter, argument.getValue());
            }
        }
        return values;
    }

    /** The parameters that are given between the parentheses. */
    public static List<Parameter> explicitParameters(Callable callee) {
        List<Parameter> all = callee.getParameters();
        return Prelude.isMethod(callee) ? all.subList(1, all.size()) : all;
    }
}
