package org.espalier.lang.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.validation.Check;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Bound;
import org.espalier.lang.types.TypeError;
import org.espalier.lang.types.Types;
import org.espalier.lang.types.Typing;
import org.espalier.model.devs.StateVariable;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.ExpressionsPackage;
import org.espalier.model.expressions.IntLiteral;
import org.espalier.model.expressions.NamedTypeReference;
import org.espalier.model.expressions.TypeDeclaration;
import org.espalier.model.expressions.TypeParameter;
import org.espalier.model.expressions.TypeReference;
import org.espalier.model.expressions.UnaryExpression;
import org.espalier.model.expressions.UnaryOperator;
import org.espalier.model.ses.Rule;

/** Reports what the type checker found, and types and literals that are badly written. */
public class TypeValidator extends TopicValidator {

    @Check
    public void isWellTyped(Declaration declaration) {
        report(declaration);
    }

    @Check
    public void isWellTyped(StateVariable variable) {
        report(variable);
    }

    @Check
    public void isWellTyped(Rule rule) {
        report(rule);
    }

    @Check
    public void hasFittingArguments(NamedTypeReference reference) {
        TypeDeclaration declaration = reference.getDeclaration();
        if (declaration.eIsProxy()) {
            return;
        }
        int wanted = declaration.getTypeParameters().size();
        String name = Wording.quoted(declaration);
        if (Bound.declaredBy(declaration).isPresent()) {
            errorAt(
                    reference,
                    name + " is not a type; it limits a type parameter, as in <T: " + declaration.getName() + ">");
        } else if (reference.getArguments().size() != wanted) {
            errorAt(reference, name + " takes " + Wording.count(wanted, "type argument", "type arguments"));
        } else {
            for (int i = 0; i < wanted; i++) {
                TypeReference argument = reference.getArguments().get(i);
                Bound.violation(declaration, declaration.getTypeParameters().get(i), Types.of(argument))
                        .ifPresent(message -> errorAt(argument, message));
            }
        }
    }

    @Check
    public void hasKnownBound(TypeParameter parameter) {
        TypeDeclaration bound = parameter.getBound();
        if (bound != null && !bound.eIsProxy() && Bound.declaredBy(bound).isEmpty()) {
            error("a bound is 'Number' or 'Ordered'", ExpressionsPackage.Literals.TYPE_PARAMETER__BOUND);
        }
    }

    @Check
    public void fitsInt(IntLiteral literal) {
        boolean negated =
                literal.eContainer() instanceof UnaryExpression unary && unary.getOperator() == UnaryOperator.NEGATE;
        if ((negated ? literal.getValue().negate() : literal.getValue()).bitLength() >= Long.SIZE) {
            errorAt(literal, "an int is at most " + Long.MAX_VALUE + "; write a real, such as 1e19");
        }
    }

    private void report(EObject unit) {
        for (TypeError found : Typing.of(unit).errorsIn(unit)) {
            if (found.feature() == null) {
                errorAt(found.element(), found.message());
            } else {
                error(found.message(), found.element(), found.feature());
            }
        }
    }
}
