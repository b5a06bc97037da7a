package org.espalier.compiler.generator;

import static org.espalier.compiler.generator.Expressions.bare;

import java.util.Locale;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.espalier.compiler.text.Lines;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Places;
import org.espalier.lang.structure.Stage;
import org.espalier.lang.types.Types;
import org.espalier.model.devs.ComponentIndex;
import org.espalier.model.devs.Composition;
import org.espalier.model.devs.Port;
import org.espalier.model.devs.Select;
import org.espalier.model.devs.Subscription;
import org.espalier.model.experiments.Expectation;
import org.espalier.model.expressions.BoundVariable;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.ForStatement;
import org.espalier.model.expressions.IntLiteral;
import org.espalier.model.expressions.Lambda;
import org.espalier.model.expressions.NameExpression;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.RangeExpression;

/** The heads of Java loops over ranges, bags and collections. */
record Loops(Lines out) {

    /**
     * Opens a loop and binds its variable, which a Java lambda can then capture. The loop itself is bound to its
     * index, for components: the variable of a range, and the position in anything else.
     *
     * @param loop the {@code for} statement or the component's index
     * @return the scope of the body, which the caller closes
     */
    Scope open(EObject loop, BoundVariable variable, Expression values, Scope scope) {
        if (values instanceof RangeExpression range) {
            Scope inner = scope.inner();
            Expressions expressions = new Expressions(inner);
            String start = bare(expressions.borrowed(range.getStart()));
            openRange(loop, variable, start, bare(expressions.borrowed(range.getEnd())), inner);
            return inner;
        }
        if (values instanceof NameExpression name && name.getTarget() instanceof Port port) {
            return openBag(variable, port, scope.inner());
        }
        return openCollection(loop, variable, values, scope);
    }

    /** Opens a loop over a range whose ends are given as Java code. */
    void openRange(EObject loop, BoundVariable variable, String start, String end, Scope inner) {
        RangeExpression range = (RangeExpression)
                (loop instanceof ForStatement each ? each.getValues() : ((ComponentIndex) loop).getValue());
        String name = inner.bind(loop, inner.declare(variable));
        String counter = mayBeCaptured(loop) ? inner.names().variable(name + "Next") : name;
        String limit =
                range.getEnd() instanceof IntLiteral ? end : inner.names().variable(name + "End");
        out.open(inner.mark(loop) + "for (long " + counter + " = " + start
                + (limit.equals(end) ? "" : ", " + limit + " = " + end) + "; " + counter
                + (range.isExclusive() ? " < " : " <= ") + limit + "; " + counter + "++)");
        if (!counter.equals(name)) {
            out.add("long " + name + " = " + counter + ";");
        }
    }

    /** Opens a loop over a port's messages, and gives the code for the value of the current one. */
    String openMessages(Port port, Scope inner) {
        String constant = inner.program().nameOf(port);
        String index = inner.names().variable("m");
        String count = inner.names().variable("count");
        out.open("for (int " + index + " = 0, " + count + " = messageCount(" + constant + "); " + index + " < " + count
                + "; " + index + "++)");
        String suffix = JavaTypes.unboxedSuffix(inner.concrete(Types.carriedBy(port)));
        return (suffix.isEmpty() ? "message" : suffix.toLowerCase(Locale.ROOT) + "Message") + "(" + constant + ", "
                + index + ")";
    }

    private Scope openBag(BoundVariable variable, Port port, Scope inner) {
        String value = openMessages(port, inner);
        out.add(inner.declaration(variable) + " = " + value + ";");
        return inner;
    }

    private Scope openCollection(EObject loop, BoundVariable variable, Expression values, Scope scope) {
        boolean counted = Ancestors.nearest(loop, Composition.class).isPresent();
        String counter = counted ? scope.names().variable("position") : null;
        if (counted) {
            out.add("long " + counter + " = 0;");
        }
        Scope inner = scope.inner();
        Expressions expressions = new Expressions(inner);
        // A body that changes the collection must not disturb the loop, so it gets a copy to change.
        Set<NamedElement> changed = Places.changedWithin(loop);
        boolean disturbed = Ancestors.within(values, NameExpression.class).stream()
                .anyMatch(name -> changed.contains(name.getTarget()));
        String code = disturbed ? expressions.stored(values, scope.typeOf(values)) : bare(expressions.borrowed(values));
        out.open(scope.mark(loop) + "for (" + inner.declaration(variable) + " : " + code + ")");
        if (counted) {
            out.add("long " + inner.bind(loop, inner.names().variable("index")) + " = " + counter + "++;");
        }
        return inner;
    }

    private static boolean mayBeCaptured(EObject loop) {
        EObject reach = loop instanceof ComponentIndex ? loop.eContainer() : loop;
        return Ancestors.within(reach, EObject.class).stream()
                .anyMatch(part -> part instanceof Lambda
                        || part instanceof Subscription
                        || part instanceof Select
                        || part instanceof Expectation
                        || Stage.isStateCheck(part)
                        || Expressions.isLongLiteral(part));
    }
}
