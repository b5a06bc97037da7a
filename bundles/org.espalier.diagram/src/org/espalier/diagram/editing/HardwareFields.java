package org.espalier.diagram.editing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.espalier.diagram.editing.Property.Key;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Architectures;
import org.espalier.model.architectures.Architecture;
import org.espalier.model.architectures.Assembly;
import org.espalier.model.architectures.Cluster;
import org.espalier.model.architectures.Device;
import org.espalier.model.architectures.Hardware;
import org.espalier.model.architectures.Memory;
import org.espalier.model.architectures.Placement;
import org.espalier.model.architectures.Processor;
import org.espalier.model.architectures.Weight;
import org.espalier.model.expressions.NamedElement;

/** The properties of an architecture and of its parts. */
final class HardwareFields {
    private HardwareFields() {}

    static List<Field> of(EObject element) {
        if (element instanceof Architecture machine) {
            return List.of(placement(Key.LIGHT, Weight.LIGHT, machine), placement(Key.HEAVY, Weight.HEAVY, machine));
        }
        List<Field> fields = new ArrayList<>();
        if (element instanceof Device device) {
            fields.add(Field.required(Key.DESIGN, device.getDesign(), Syntax.EXPRESSION));
        }
        if (element instanceof Processor || element instanceof Memory || element instanceof Cluster) {
            fields.add(Field.bracketed(
                    Key.COPIES, element, "[]", Spans.nameOf((Hardware) element).end(), Syntax.EXPRESSION));
        }
        if (element instanceof Hardware part) {
            fields.add(within(part));
        }
        return fields;
    }

    private static Field within(Hardware part) {
        Architecture machine = Ancestors.nearest(part, Architecture.class).orElseThrow();
        Map<String, NamedElement> owners = new LinkedHashMap<>(Map.of(machine.getName(), machine));
        Ancestors.within(machine, Assembly.class).stream()
                .filter(assembly -> !Ancestors.encloses(part, assembly))
                .forEach(assembly -> owners.putIfAbsent(assembly.getName(), assembly));
        return Field.choice(
                Key.WITHIN,
                ((NamedElement) part.eContainer()).getName(),
                List.copyOf(owners.keySet()),
                (name, rewrite) -> new Members(rewrite).add(owners.get(name), Hardware.class, rewrite.cut(part)));
    }

    private static Field placement(Key key, Weight weight, Architecture machine) {
        Optional<Placement> placement = Architectures.placementOf(weight, machine);
        if (placement.isEmpty()) {
            return Field.of(
                    key,
                    "",
                    (hosts, rewrite) -> new Members(rewrite)
                            .add(
                                    machine,
                                    Placement.class,
                                    "place " + weight.getLiteral() + " on " + Syntax.HOSTS.require(hosts)));
        }
        Range hosts = new Range(
                Spans.of(placement.get().getHosts().get(0)).start(),
                Spans.of(placement.get()).end());
        return Field.of(key, Spans.tokens(placement.get(), hosts), (value, rewrite) -> {
            if (value.isEmpty()) {
                rewrite.remove(placement.get());
            } else {
                rewrite.replace(machine, hosts, Syntax.HOSTS.require(value));
            }
        });
    }
}
