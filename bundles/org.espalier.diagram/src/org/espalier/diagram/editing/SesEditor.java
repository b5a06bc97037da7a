package org.espalier.diagram.editing;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.espalier.diagram.content.Content;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.EdgeKind;
import org.espalier.diagram.content.Node;
import org.espalier.lang.ide.names.FreeNames;
import org.espalier.lang.structure.Ancestors;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.Model;
import org.espalier.model.ses.Aspect;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.Ses;
import org.espalier.model.ses.Specialization;
import org.espalier.model.ses.Variant;

/** Entities, aspects and specializations. In the diagram of a pruning, these are those of its structure. */
final class SesEditor implements Editor {
    private static final String ALTERNATION =
            "Entities alternate with aspects and specializations: lead from one of those to an entity.";

    private final Content content;
    private final Rewrite rewrite;
    private final Members members;

    SesEditor(Content content, Rewrite rewrite) {
        this.content = content;
        this.rewrite = rewrite;
        this.members = new Members(rewrite);
    }

    @Override
    public void create(Tool tool, Node parent) {
        EObject element = content.elementOf(parent.id());
        if (tool == Tool.ENTITY && element instanceof Entity) {
            throw new Refusal("An entity hangs below an aspect or a specialization. Add one of those first.");
        }
        if (tool == Tool.ENTITY) {
            declareEntity(element, entity -> {
                if (element instanceof Aspect || element instanceof Specialization) {
                    hang(entity, element);
                }
            });
            return;
        }
        Entity owner = Refusal.unless(Entity.class, element, "That belongs below an entity.");
        if (tool == Tool.SPECIALIZATION) {
            declareEntity(
                    owner,
                    entity -> members.add(
                            owner,
                            Specialization.class,
                            "specialization " + FreeNames.within(owner, "kind") + " { " + entity + " }"));
        } else if (tool == Tool.ASPECT) {
            members.add(owner, Aspect.class, "aspect " + FreeNames.within(owner, "parts") + " {\n}");
        } else {
            declareEntity(
                    owner,
                    entity -> members.add(
                            owner,
                            Aspect.class,
                            "aspect %s {\n  component %s[i in 0..<2]: %s\n}"
                                    .formatted(
                                            FreeNames.within(owner, "copies"),
                                            FreeNames.forComponent(owner, entity),
                                            entity)));
        }
    }

    @Override
    public void instantiate(Model model, Node parent) {
        EObject element = content.elementOf(parent.id());
        if (element instanceof Entity entity) {
            SesFields.binding(entity).setter().set(Instances.of(model, entity, rewrite), rewrite);
        } else {
            Instances.addComponent(
                    model, Refusal.unless(Aspect.class, element, "Put a model on an aspect or on an entity."), rewrite);
        }
    }

    @Override
    public void connect(EdgeKind kind, Node source, Node target) {
        hang(entityOf(target).getName(), content.elementOf(source.id()));
    }

    @Override
    public void reconnect(Edge edge, Operation.End end, Node node) {
        EObject element = content.elementOf(edge.id());
        EObject owner = content.elementOf(node.id());
        if (end == Operation.End.TARGET) {
            redirect(element, entityOf(node).getName());
        } else if (owner == element.eContainer()) {
            throw new Refusal("It hangs there already.");
        } else if (element instanceof Aspect || element instanceof Specialization) {
            members.add(
                    Refusal.unless(Entity.class, owner, "That belongs below an entity."),
                    element.getClass(),
                    rewrite.cut(element));
        } else if (element instanceof Component && owner instanceof Aspect) {
            members.add(owner, Component.class, rewrite.cut(element));
            new Deletion(content, rewrite).ofUses((Component) element);
        } else {
            hang(entityOf(content.diagram().node(edge.target())).getName(), owner);
            new Deletion(content, rewrite).of(List.of(edge));
        }
    }

    private void redirect(EObject element, String entity) {
        if (element instanceof Variant variant) {
            rewrite.replace(variant, Spans.of(variant), entity);
        } else {
            Component component = Refusal.unless(Component.class, element, ALTERNATION);
            rewrite.replace(component, Spans.of(component.getModel()), entity);
        }
    }

    private void hang(String entity, EObject owner) {
        if (owner instanceof Specialization) {
            members.add(owner, Variant.class, entity);
        } else {
            members.add(
                    Refusal.unless(Aspect.class, owner, ALTERNATION),
                    Component.class,
                    "component " + FreeNames.forComponent(owner, entity) + ": " + entity);
        }
    }

    /** Adds an entity to the structure around an element. Its use goes first, since both may begin at the end of the last entity. */
    private void declareEntity(EObject near, Consumer<String> use) {
        Ses ses = Refusal.unless(
                Ses.class,
                Ancestors.nearest(near, Ses.class).orElse(null),
                "Put an entity on an aspect or on a specialization.");
        String name = Skeletons.freeName(content.base(), "Part");
        use.accept(name);
        members.add(ses, Entity.class, "entity " + name);
    }

    private Entity entityOf(Node node) {
        return Refusal.unless(Entity.class, content.elementOf(node.id()), ALTERNATION);
    }
}
