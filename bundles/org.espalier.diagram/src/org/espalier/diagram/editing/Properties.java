package org.espalier.diagram.editing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.espalier.diagram.content.Content;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.EdgeKind;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.NodeKind;
import org.espalier.diagram.editing.Property.Key;
import org.espalier.lang.structure.Components;
import org.espalier.lang.structure.Wording;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.Direction;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Phase;
import org.espalier.model.devs.Port;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.fuzzy.LinguisticVariable;
import org.espalier.model.ses.Aspect;
import org.espalier.model.ses.Pruning;
import org.espalier.model.ses.Ses;

/** The properties of each kind of item. */
public final class Properties {
    private Properties() {}

    public static List<Property> of(Content content, Item item) {
        return fieldsOf(content, item).stream()
                .map(Field::property)
                .sorted(Comparator.comparing(Property::key))
                .toList();
    }

    static void set(Content content, Item item, Operation.Change change, Rewrite rewrite) {
        String label = "'" + change.key().label() + "'";
        Field field = fieldsOf(content, item).stream()
                .filter(each -> each.property().key() == change.key())
                .findFirst()
                .orElseThrow(() -> new Refusal("That has no property " + label + "."));
        String value = change.value()
                .strip()
                .lines()
                .collect(Collectors.joining(change.key().isCode() ? "\n" : " "));
        List<String> options = field.property().options();
        if (value.equals(field.property().value())) {
            return;
        }
        if (!options.isEmpty() && !options.contains(value)) {
            throw new Refusal(label + " is one of " + Wording.list(options) + ".");
        }
        field.setter().set(value, rewrite);
    }

    private static List<Field> fieldsOf(Content content, Item item) {
        EObject element = content.elementOf(item.id());
        if (item instanceof Node node && (node.kind() == NodeKind.START || node.kind() == NodeKind.ANY_PHASE)
                || item instanceof Edge && element instanceof Phase && ((Edge) item).kind() == EdgeKind.START
                || !content.base().parses(content.base().sourceOf(element))) {
            return List.of();
        }
        List<Field> fields = new ArrayList<>();
        if (element instanceof NamedElement named && !(item instanceof Edge && element instanceof Phase)) {
            fields.add(Field.name(Key.NAME, named));
        }
        fields.addAll(ofMember(element));
        fields.addAll(
                switch (content.diagram().kind()) {
                    case COUPLED -> CouplingFields.of(element);
                    case ATOMIC -> PhaseFields.of(element);
                    case SES -> SesFields.of(content, item);
                    case ARCHITECTURE -> HardwareFields.of(element);
                });
        return fields;
    }

    /** What occurs in more than one kind of diagram. */
    private static List<Field> ofMember(EObject element) {
        if (element instanceof Port port && !(port instanceof LinguisticVariable)) {
            Field type = Field.clause(
                    Key.TYPE, port, ": ", port.getType(), Spans.nameOf(port).end(), Syntax.TYPE);
            return port.getDirection() == Direction.INPUT
                    ? List.of(type, Field.optional(port, port.isOptional()))
                    : List.of(type);
        }
        if (element instanceof Component component) {
            return ofComponent(component);
        }
        if (element instanceof Model model && !(model instanceof Ses || model instanceof Pruning)) {
            int anchor = Spans.keyword(model, ">").orElse(Spans.nameOf(model)).end();
            return List.of(Field.bracketed(Key.PARAMETERS, model, "()", anchor, Syntax.PARAMETERS));
        }
        return List.of();
    }

    private static List<Field> ofComponent(Component component) {
        List<Field> fields = new ArrayList<>(List.of(
                Field.required(Key.MODEL, component.getModel(), Syntax.INSTANTIATION),
                Field.bracketed(
                        Key.COPIES, component, "[]", Spans.nameOf(component).end(), Syntax.COPIES)));
        Components.modelOf(component).ifPresent(model -> fields.add(Field.name(Key.MODEL_NAME, model)));
        if (component.eContainer() instanceof Aspect) {
            fields.add(Field.optional(component, component.isOptional()));
        }
        return fields;
    }
}
