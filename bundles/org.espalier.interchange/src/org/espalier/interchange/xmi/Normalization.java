package org.espalier.interchange.xmi;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.ExpressionsFactory;
import org.espalier.model.expressions.IntLiteral;
import org.espalier.model.expressions.Invocation;
import org.espalier.model.expressions.RealLiteral;
import org.espalier.model.expressions.UnaryExpression;
import org.espalier.model.expressions.UnaryOperator;

/** Brings what a tool may reasonably build into the one form that the parser gives it. */
final class Normalization {
    private Normalization() {}

    static void apply(DevsFile file) {
        for (Expression expression : EcoreUtil2.getAllContentsOfType(file, Expression.class)) {
            if (expression instanceof Invocation call && !call.getArguments().isEmpty()) {
                call.setParenthesized(true);
            } else if (expression instanceof IntLiteral whole
                    && whole.getValue() != null
                    && whole.getValue().signum() < 0) {
                whole.setValue(whole.getValue().negate());
                negate(whole);
            } else if (expression instanceof RealLiteral real && Double.compare(real.getValue(), 0) < 0) {
                real.setValue(-real.getValue());
                negate(real);
            }
        }
    }

    private static void negate(Expression literal) {
        UnaryExpression negation = ExpressionsFactory.eINSTANCE.createUnaryExpression();
        negation.setOperator(UnaryOperator.NEGATE);
        EcoreUtil.replace(literal, negation);
        negation.setOperand(literal);
    }
}
