package org.espalier.lang.ide.names;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.espalier.model.architectures.Architecture;
import org.espalier.model.architectures.Hardware;
import org.espalier.model.architectures.Placement;
import org.espalier.model.devs.AtomicModel;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.Composition;
import org.espalier.model.devs.Connection;
import org.espalier.model.devs.Direction;
import org.espalier.model.devs.Handler;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Phase;
import org.espalier.model.devs.Port;
import org.espalier.model.devs.StateVariable;
import org.espalier.model.devs.StructureHandler;
import org.espalier.model.experiments.Factor;
import org.espalier.model.experiments.Measure;
import org.espalier.model.experiments.ModelTest;
import org.espalier.model.experiments.Study;
import org.espalier.model.expressions.Case;
import org.espalier.model.expressions.Constant;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.Parameter;
import org.espalier.model.expressions.RecordType;
import org.espalier.model.expressions.TypeDeclaration;
import org.espalier.model.fuzzy.FuzzyRule;
import org.espalier.model.fuzzy.RuleBase;
import org.espalier.model.fuzzy.Term;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.Rule;
import org.espalier.model.ses.Specialization;

/** The sorts of element that an editor tells apart by colour and icon. */
public enum Kind {
    ATOMIC,
    COUPLED,
    STRUCTURE,
    ENTITY,
    CHOICE,
    RULE,
    STUDY,
    MEASURE,
    TEST,
    TYPE,
    CASE,
    FUNCTION,
    CONSTANT,
    PARAMETER,
    FIELD,
    STATE,
    VARIABLE,
    INPUT,
    OUTPUT,
    PHASE,
    COMPONENT,
    HANDLER,
    COUPLING,
    PACKAGE,
    KEYWORD,
    TEMPLATE;

    /** The first that fits counts. */
    private static final List<Map.Entry<Class<? extends EObject>, Kind>> BY_CLASS = List.of(
            Map.entry(AtomicModel.class, ATOMIC),
            Map.entry(Composition.class, COUPLED),
            Map.entry(Architecture.class, COUPLED),
            Map.entry(RuleBase.class, COUPLED),
            Map.entry(Term.class, CASE),
            Map.entry(FuzzyRule.class, RULE),
            Map.entry(Hardware.class, COMPONENT),
            Map.entry(Placement.class, COUPLING),
            Map.entry(Entity.class, ENTITY),
            Map.entry(Model.class, STRUCTURE),
            Map.entry(Specialization.class, CHOICE),
            Map.entry(Factor.class, CHOICE),
            Map.entry(Rule.class, RULE),
            Map.entry(ModelTest.class, TEST),
            Map.entry(Study.class, STUDY),
            Map.entry(Measure.class, MEASURE),
            Map.entry(TypeDeclaration.class, TYPE),
            Map.entry(Case.class, CASE),
            Map.entry(Function.class, FUNCTION),
            Map.entry(Constant.class, CONSTANT),
            Map.entry(StateVariable.class, STATE),
            Map.entry(Phase.class, PHASE),
            Map.entry(Component.class, COMPONENT),
            Map.entry(Handler.class, HANDLER),
            Map.entry(StructureHandler.class, HANDLER),
            Map.entry(Connection.class, COUPLING));

    public static Kind of(EObject element) {
        if (element instanceof Port port) {
            return port.getDirection() == Direction.INPUT ? INPUT : OUTPUT;
        }
        if (element instanceof Parameter) {
            return element.eContainer() instanceof RecordType || element.eContainer() instanceof Case
                    ? FIELD
                    : PARAMETER;
        }
        return BY_CLASS.stream()
                .filter(entry -> entry.getKey().isInstance(element))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(VARIABLE);
    }
}
