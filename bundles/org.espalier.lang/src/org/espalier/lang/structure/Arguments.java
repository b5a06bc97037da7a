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
import org.espalier.model.ses.AttachedVariable;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.Pruning;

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
        List<Parameter> all = parametersOf(callee);
        return Prelude.isMethod(callee) ? all.subList(1, all.size()) : all;
    }

    /** A structure takes its root's variables, and a pruning those of them that are neither chosen nor preset. */
    public static List<Parameter> parametersOf(Callable callee) {
        Entity root = Entities.behind(callee).orElse(null);
        if (root == null || !(callee instanceof Pruning)) {
            return (root == null ? callee : root).getParameters();
        }
        Lineage lineage = Lineage.of(root);
        return root.getParameters().stream()
                .filter(variable -> ((AttachedVariable) variable).getDomain() == null
                        && lineage.presetsOf(variable.getName()).isEmpty())
                .toList();
    }

    /** Whether a parameter has no value but its argument. */
    public static boolean isRequired(Parameter parameter) {
        return parameter.getValue() == null
                && !(parameter instanceof AttachedVariable variable
                        && (variable.getDomain() != null
                                || Lineage.of((Entity) variable.eContainer()).alwaysPresets(variable.getName())));
    }
}
