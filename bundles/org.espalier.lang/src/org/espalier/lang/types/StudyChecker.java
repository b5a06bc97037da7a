package org.espalier.lang.types;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.espalier.lang.prelude.StudyWord;
import org.espalier.lang.structure.Paths;
import org.espalier.lang.structure.Wording;
import org.espalier.lang.types.Type.Kind;
import org.espalier.model.experiments.Clause;
import org.espalier.model.experiments.Factor;
import org.espalier.model.experiments.Fixture;
import org.espalier.model.experiments.Measure;
import org.espalier.model.experiments.ModelTest;
import org.espalier.model.experiments.Observation;
import org.espalier.model.experiments.Quantity;
import org.espalier.model.experiments.QuantityClause;
import org.espalier.model.experiments.Sampling;
import org.espalier.model.experiments.Search;
import org.espalier.model.experiments.Study;
import org.espalier.model.expressions.BraceLiteral;
import org.espalier.model.expressions.Expression;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.UnionType;
import org.espalier.model.ses.AttachedVariable;
import org.espalier.model.ses.Decision;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.PartPath;
import org.espalier.model.ses.Preset;
import org.espalier.model.ses.Pruning;
import org.espalier.model.ses.Rule;

/** The types in entities, prunings, experiments and tests. */
final class StudyChecker {
    private final ExpressionChecker checker;
    private final StatementChecker statements;

    StudyChecker(ExpressionChecker checker, StatementChecker statements) {
        this.checker = checker;
        this.statements = statements;
    }

    void check(EObject unit) {
        if (unit instanceof Rule rule) {
            checker.require(rule.getCondition(), Type.BOOL, "a rule");
        } else if (unit instanceof Entity entity) {
            checkEntity(entity);
        } else if (unit instanceof Pruning pruning) {
            pruning.getDecisions().forEach(this::checkDecision);
        } else if (unit instanceof Study study) {
            checker.inferEffect(study.getSubject(), Type.OPEN);
            study.getClauses().forEach(this::checkClause);
        }
        if (unit instanceof ModelTest test) {
            if (test.getReference() != null) {
                checker.inferEffect(test.getReference(), Type.OPEN);
            }
            test.getStatements().forEach(statements::check);
        }
    }

    private void checkEntity(Entity entity) {
        for (Parameter variable : entity.getParameters()) {
            Expression domain = ((AttachedVariable) variable).getDomain();
            if (domain != null) {
                requireValues(domain, Types.of(variable.getType()), Wording.quoted(variable));
            }
        }
        if (entity.getBinding() != null) {
            checker.inferEffect(entity.getBinding(), Type.OPEN);
        }
        for (Preset preset : entity.getPresets()) {
            AttachedVariable variable = preset.getVariable();
            checker.require(preset.getValue(), Types.of(variable.getType()), Wording.quoted(variable));
        }
        entity.getAspects().forEach(aspect -> aspect.getStatements().forEach(statements::check));
        statements.checkWiring();
    }

    private void checkDecision(Decision decision) {
        Type type = statements.checkPath(decision.getPath());
        if (decision.isAmong()) {
            requireValues(decision.getValue(), type, role(decision.getPath()));
        } else {
            checker.require(decision.getValue(), type, role(decision.getPath()));
        }
    }

    private void checkClause(Clause clause) {
        if (clause instanceof QuantityClause given) {
            boolean whole = given.getQuantity() == Quantity.SEED || given.getQuantity() == Quantity.REPLICATIONS;
            checker.require(given.getValue(), whole ? Type.INT : Type.REAL, "'" + given.getQuantity() + "'");
        } else if (clause instanceof Factor factor) {
            checkFactor(factor);
        } else if (clause instanceof Fixture fixture) {
            checkDecision(fixture.getDecision());
        } else if (clause instanceof Measure measure && measure.getObservation() != null) {
            checkObservation(measure.getObservation());
        } else if (clause instanceof Measure measure) {
            requireQuantity(measure.getFormula());
        } else {
            boolean counts = clause instanceof Sampling || clause instanceof Search;
            for (Expression value : EcoreUtil2.typeSelect(clause.eContents(), Expression.class)) {
                checker.require(value, counts ? Type.INT : Type.BOOL, counts ? "a number of designs" : "a condition");
            }
        }
    }

    private void checkFactor(Factor factor) {
        Type type = statements.checkPath(factor.getPath());
        String role = role(factor.getPath());
        if (factor.getValues() != null) {
            requireValues(factor.getValues(), type, role);
        } else if (factor.getLow() != null) {
            boolean numeric = Bound.NUMBER.admits(type);
            if (!numeric) {
                checker.error(factor.getPath(), "'from' needs a number, but " + role + " is " + type + "; use 'in'");
            }
            Stream.of(factor.getLow(), factor.getHigh(), factor.getStep())
                    .filter(Objects::nonNull)
                    .forEach(value -> checker.require(value, numeric ? type : Type.INVALID, role));
        }
    }

    private void checkObservation(Observation observation) {
        UnionType statistic = (UnionType) StudyWord.STATISTIC.declaredFor(observation);
        checker.require(observation.getStatistic(), Types.declaredBy(statistic), "a statistic");
        PartPath port = observation.getPort();
        if (port != null) {
            Type carried = statements.checkPath(port);
            statements.bindMessage(
                    observation.getMessage(), Paths.last(port).getTarget(), carried, observation.getGuard());
        }
        if (observation.getValue() != null) {
            requireQuantity(observation.getValue());
        }
    }

    private void requireQuantity(Expression value) {
        Type type = checker.infer(value);
        if (!Types.isMeasurable(type)) {
            checker.error(value, "only a number or a truth value can be measured, but this is " + type);
        }
    }

    /** Checks a list, a set or a range of values to choose from. */
    private void requireValues(Expression values, Type element, String role) {
        Type collection = checker.infer(
                values, values instanceof BraceLiteral ? Type.of(Kind.SET, element) : Type.listOf(element));
        Optional<Type> offered = Types.elementOf(collection).filter(unused -> collection.kind() != Kind.MAP);
        if (offered.isEmpty()) {
            checker.error(values, "'in' needs a range, list or set, but this is " + collection);
        } else if (!Conformance.fits(offered.get(), element)) {
            checker.error(values, role + " must be " + element + ", but these are " + offered.get());
        }
    }

    private static String role(PartPath path) {
        return "'" + Wording.tokens(path) + "'";
    }
}
