package org.espalier.lang.validation;

import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.validation.Check;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.Memo;
import org.espalier.lang.structure.Wording;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.ComponentReference;
import org.espalier.model.devs.Composition;
import org.espalier.model.devs.CoupledModel;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.devs.Disconnection;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Removal;
import org.espalier.model.devs.Select;
import org.espalier.model.expressions.LocalVariable;
import org.espalier.model.expressions.Statement;

/** Components, and references to them. */
public class ComponentValidator extends TopicValidator {
    private static final Memo<DevsFile, Cycles<Model>> CONTAINMENT = new Memo<>(file ->
            new Cycles<>(model -> unconditionalIn(model).flatMap(component -> Components.modelOf(component).stream())));

    @Check
    public void namesOneMember(ComponentReference reference) {
        Component component = reference.getComponent();
        if (component.eIsProxy()) {
            return;
        }
        int rank = Components.rank(component);
        boolean wholeFamily = reference.isAll()
                ? rank > 0
                : reference.eContainer() instanceof Select
                        && reference.getIndices().isEmpty();
        if (Components.excludeEachOther(component, reference)) {
            errorAt(reference, Wording.quoted(component) + " only exists in another branch");
        } else if (!wholeFamily
                && (reference.isAll() || Components.impliedIndices(reference).isEmpty())) {
            errorAt(reference, Wording.quoted(component) + " takes " + Wording.count(rank, "index", "indices"));
        } else if (Components.alternatives(reference).stream().anyMatch(other -> Components.rank(other) != rank)) {
            errorAt(reference, "its declarations give " + Wording.quoted(component) + " different numbers of indices");
        }
    }

    @Check
    public void listsEachOnce(Select select) {
        Set<String> listed = new HashSet<>();
        for (ComponentReference reference : select.getComponents()) {
            if (!listed.add(Wording.tokens(reference))) {
                errorAt(reference, "'" + Wording.tokens(reference) + "' is listed twice");
            }
        }
    }

    @Check
    public void isFinite(CoupledModel model) {
        Cycles<Model> cycles = CONTAINMENT.of(Ancestors.fileOf(model));
        unconditionalIn(model)
                .filter(component -> Components.modelOf(component)
                        .filter(inner -> cycles.leadBack(inner, model))
                        .isPresent())
                .forEach(component -> errorAtName(
                        component, model.getName() + " contains itself without end; put this inside an 'if'"));
    }

    @Check
    public void isInHandler(Statement statement) {
        if ((statement instanceof Removal || statement instanceof Disconnection) && !Components.isDynamic(statement)) {
            errorAtKeyword(statement, "this changes the structure during a run, so it belongs in an 'on' handler");
        }
    }

    @Check
    public void isFixed(LocalVariable local) {
        if (local.isMutable() && Ancestors.nearest(local, Composition.class).isPresent()) {
            errorAtKeyword(local, "a coupled model has no state; use 'let'");
        }
    }

    /** The components that a model has whatever its parameters. */
    private static Stream<Component> unconditionalIn(Model model) {
        return model instanceof CoupledModel coupled
                ? EcoreUtil2.typeSelect(coupled.getStatements(), Component.class).stream()
                        .filter(component -> component.getIndices().isEmpty())
                : Stream.empty();
    }
}
