package org.espalier.lang.validation;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.xtext.validation.Check;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Studies;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Interfaces;
import org.espalier.lang.types.Type;
import org.espalier.model.devs.DevsPackage;
import org.espalier.model.devs.Direction;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.devs.Port;
import org.espalier.model.devs.SendStatement;
import org.espalier.model.experiments.Clause;
import org.espalier.model.experiments.Cue;
import org.espalier.model.experiments.Expectation;
import org.espalier.model.experiments.ModelTest;
import org.espalier.model.experiments.Quantity;
import org.espalier.model.experiments.QuantityClause;
import org.espalier.model.experiments.UntimedClause;
import org.espalier.model.expressions.AssertStatement;

/** The scripts of model tests. */
public class ModelTestValidator extends TopicValidator {
    private static final Set<Quantity> OF_EXPERIMENTS =
            EnumSet.of(Quantity.WARMUP, Quantity.REPLICATIONS, Quantity.CONFIDENCE);

    @Check
    public void isComplete(ModelTest test) {
        List<Expectation> expectations = Ancestors.within(test, Expectation.class);
        boolean compares = test.getReference() != null;
        if (!compares
                && expectations.isEmpty()
                && Ancestors.within(test, AssertStatement.class).isEmpty()) {
            errorAtName(test, Wording.quoted(test) + " checks nothing; add 'expect', 'assert' or 'against'");
        }
        boolean isTimed = !Ancestors.within(test, Cue.class).isEmpty();
        boolean openEnded = compares
                || expectations.stream()
                        .anyMatch(each -> each.isNothing()
                                ? !isTimed
                                : Ancestors.nearest(each, Cue.class).isEmpty());
        if (openEnded && Studies.quantity(test, Quantity.UNTIL).isEmpty()) {
            errorAtName(test, Wording.quoted(test) + " needs 'until', to say how long it waits for outputs");
        }
        for (Clause clause : test.getClauses()) {
            if (clause instanceof QuantityClause given && OF_EXPERIMENTS.contains(given.getQuantity())) {
                errorAtKeyword(clause, "'" + given.getQuantity() + "' belongs to experiments");
            } else if (clause instanceof UntimedClause && !compares) {
                errorAtKeyword(
                        clause,
                        "this belongs to a test 'against' another model; an 'expect' without 'at' takes any time");
            }
        }
    }

    @Check
    public void comparesLikeWithLike(ModelTest test) {
        Instantiation reference = test.getReference();
        if (reference == null
                || reference.getTarget().eIsProxy()
                || test.getSubject().getTarget().eIsProxy()) {
            return;
        }
        Map<Port, Type> own = Interfaces.of(test.getSubject());
        Map<Port, Type> others = Interfaces.of(reference);
        if (others.keySet().stream().noneMatch(port -> port.getDirection() == Direction.OUTPUT)) {
            errorAt(reference, Wording.quoted(reference.getTarget()) + " has no output to compare");
        }
        others.forEach((port, carried) -> {
            if (port.getDirection() == Direction.OUTPUT && !Interfaces.offer(own, port, carried)) {
                errorAt(test.getSubject(), lacks(test.getSubject(), port, carried));
            }
        });
        for (SendStatement send : Ancestors.within(test, SendStatement.class)) {
            Port port = send.getPort();
            if (own.containsKey(port) && !Interfaces.offer(others, port, own.get(port))) {
                errorAt(reference, lacks(reference, port, own.get(port)));
            }
        }
    }

    @Check
    public void hasOneTime(Cue cue) {
        if (Ancestors.nearest(cue.eContainer(), Cue.class).isPresent()) {
            errorAtKeyword(cue, "this stands inside another 'at'");
        }
    }

    @Check
    public void goesToInput(SendStatement send) {
        if (Ancestors.nearest(send, ModelTest.class).isEmpty()) {
            return;
        }
        if (Ancestors.nearest(send, Cue.class).isEmpty()) {
            errorAtKeyword(send, "'send' needs a time, as in 'at 0 send ...'");
        } else if (!send.getPort().eIsProxy() && send.getPort().getDirection() == Direction.OUTPUT) {
            error(
                    Wording.quoted(send.getPort()) + " is an output; a test sends to inputs",
                    DevsPackage.Literals.SEND_STATEMENT__PORT);
        }
    }

    @Check
    public void isForWholeRun(Expectation expectation) {
        if (expectation.isNothing() && Ancestors.nearest(expectation, Cue.class).isPresent()) {
            errorAtKeyword(expectation, "'expect nothing' holds for the whole test, so it takes no 'at'");
        }
    }

    private static String lacks(Instantiation model, Port port, Type carried) {
        String type = carried.equals(Type.SIGNAL) ? "" : ": " + carried;
        return model.getTarget().getName() + " has no '" + port.getDirection() + " " + port.getName() + type
                + "', which the other model has";
    }
}
