package org.espalier.diagram.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.espalier.diagram.content.Choices;
import org.espalier.diagram.content.Content;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.editing.Property.Key;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.pruning.Sheets;
import org.espalier.lang.structure.Wording;
import org.espalier.model.devs.Component;
import org.espalier.model.ses.Aspect;
import org.espalier.model.ses.Decision;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.Pruning;
import org.espalier.model.ses.Specialization;
import org.espalier.model.ses.Variant;

/** The properties of the nodes of a structure's tree, and the choices that a pruning makes there. */
final class SesFields {
    private SesFields() {}

    static List<Field> of(Content content, Item item) {
        List<Field> fields = new ArrayList<>();
        if (content.elementOf(item.id()) instanceof Entity entity) {
            fields.add(binding(entity));
        }
        content.diagram().firstEdgeTo(item.id()).ifPresent(edge -> {
            if (content.elementOf(edge.id()) instanceof Component component
                    && content.elementOf(item.id()) != component) {
                fields.add(Field.name(Key.COMPONENT, component));
            }
            if (content.elementOf(ItemId.ROOT) instanceof Pruning pruning) {
                choice(content, pruning, edge).ifPresent(fields::add);
            }
        });
        return fields;
    }

    static Field binding(Entity entity) {
        int anchor =
                Spans.brackets(entity, "(", ")").orElse(Spans.nameOf(entity)).end();
        return Field.clause(Key.MODEL, entity, " = ", entity.getBinding(), anchor, Syntax.INSTANTIATION);
    }

    private static Optional<Field> choice(Content content, Pruning pruning, Edge edge) {
        EObject element = content.elementOf(edge.id());
        String part = content.pathOf(edge.target());
        if (element instanceof Variant variant) {
            String path = Choices.below(part, ((Specialization) variant.eContainer()).getName());
            return Optional.of(chosen(pruning, path, variant.getEntity().getName()));
        }
        if (element instanceof Aspect aspect
                && ((Entity) aspect.eContainer()).getAspects().size() > 1) {
            return Optional.of(chosen(pruning, Choices.below(part, "aspect"), aspect.getName()));
        }
        return element instanceof Component component && component.isOptional()
                ? Optional.of(chosen(pruning, part, "present"))
                : Optional.empty();
    }

    private static Field chosen(Pruning pruning, String path, String option) {
        List<Decision> own = pruning.getDecisions().stream()
                .filter(decision -> Wording.tokens(decision.getPath()).equals(path))
                .toList();
        boolean picked = own.stream()
                .anyMatch(decision -> Wording.tokens(decision.getValue()).equals(option));
        return Field.yesOrNo(Key.CHOSEN, picked, (wanted, rewrite) -> {
            if (!wanted) {
                own.forEach(rewrite::remove);
                return;
            }
            SourceText source = rewrite.base().sourceOf(pruning);
            Sheets sheets = Sheets.of(rewrite.base(), source, pruning.getName())
                    .orElseThrow(() -> new Refusal("The structure has errors. Mend those first."));
            sheets.whyNot(path.replace("[*]", "[0]"), option).ifPresent(reason -> {
                throw new Refusal(path + " = " + option + " is ruled out by " + reason.full());
            });
            rewrite.addAll(
                    source,
                    sheets.edits(source).chooseForAllCopies(path, option).edits());
        });
    }
}
