package org.espalier.lang.types;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.espalier.lang.structure.Architectures;
import org.espalier.lang.structure.Entities;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Port;
import org.espalier.model.expressions.TypeParameter;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.Specialization;

/**
 * The ports of a model as its surroundings see them. An entity has those that it declares, those of the model that it
 * is bound to, and those that all variants of one of its specializations agree on.
 */
public final class Interfaces {
    private Interfaces() {}

    /** Each port with the type that it carries, in which a generic model's own type parameters stay. */
    public static Map<Port, Type> of(Model model) {
        return of(model, new HashSet<>());
    }

    /** The ports of an instantiated model, for its type arguments. */
    public static Map<Port, Type> of(Instantiation instance) {
        return of(instance, new HashSet<>());
    }

    /** The port of a name among some ports. */
    public static Optional<Port> named(String name, Map<Port, Type> ports) {
        return ports.keySet().stream()
                .filter(port -> Objects.equals(name, port.getName()))
                .findFirst();
    }

    /** Whether some ports include one with the same name, direction and type. */
    public static boolean offer(Map<Port, Type> ports, Port port, Type carried) {
        return named(port.getName(), ports)
                .filter(twin -> twin.getDirection() == port.getDirection())
                .map(ports::get)
                .filter(type -> type.equals(carried) || type.isUnknown() || carried.isUnknown())
                .isPresent();
    }

    private static Map<Port, Type> of(Instantiation instance, Set<Entity> above) {
        if (instance == null || !(instance.getTarget() instanceof Model model) || model.eIsProxy()) {
            return Map.of();
        }
        Map<TypeParameter, Type> arguments = Typing.of(instance).modelArguments(instance);
        Map<Port, Type> ports = of(model, above);
        ports.replaceAll((port, type) -> type.substitute(arguments));
        return ports;
    }

    private static Map<Port, Type> of(Model model, Set<Entity> above) {
        Map<Port, Type> ports = new LinkedHashMap<>();
        Entity entity = Entities.behind(model).orElse(null);
        Architectures.portsOf(entity == null ? model : entity).forEach(port -> ports.put(port, Types.carriedBy(port)));
        if (entity != null && above.add(entity)) {
            addNew(of(entity.getBinding(), above), ports);
            entity.getSpecializations().forEach(specialization -> addNew(common(specialization, above), ports));
            above.remove(entity);
        }
        return ports;
    }

    private static Map<Port, Type> common(Specialization specialization, Set<Entity> above) {
        return specialization.getVariants().stream()
                .flatMap(variant -> Entities.of(variant.getEntity()).stream())
                .map(variant -> of(variant, above))
                .reduce((kept, other) -> {
                    kept.entrySet().removeIf(port -> !offer(other, port.getKey(), port.getValue()));
                    return kept;
                })
                .orElse(Map.of());
    }

    private static void addNew(Map<Port, Type> more, Map<Port, Type> ports) {
        more.forEach((port, type) -> {
            if (named(port.getName(), ports).isEmpty()) {
                ports.put(port, type);
            }
        });
    }
}
