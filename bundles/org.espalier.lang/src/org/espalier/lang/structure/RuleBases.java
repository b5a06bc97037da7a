package org.espalier.lang.structure;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.espalier.lang.scoping.DeclarationIndex;
import org.espalier.model.devs.Model;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.fuzzy.LinguisticVariable;
import org.espalier.model.fuzzy.RuleBase;

/** The parts of a fuzzy rule base, and the library's declarations that give them their meaning. */
public final class RuleBases {
    private static final String PACKAGE = "espalier.fuzzy";

    private RuleBases() {}

    /** A model base with its own package of that name may lack the declaration. */
    public static <T extends Declaration> Optional<T> declaration(String name, Class<T> kind, EObject context) {
        return DeclarationIndex.of(context).declared(PACKAGE, name, kind);
    }

    /** The model that a rule base stands for, in its atomic or its coupled form. */
    public static Optional<Model> controllerOf(RuleBase base, boolean atomic) {
        return declaration(atomic ? "FastMamdani" : "Mamdani", Model.class, base);
    }

    public static List<LinguisticVariable> variablesOf(RuleBase base) {
        return EcoreUtil2.typeSelect(base.getPorts(), LinguisticVariable.class);
    }
}
