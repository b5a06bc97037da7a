package org.espalier.cluster.hosts;

import java.io.Serializable;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.espalier.engine.Context;
import org.espalier.engine.Model;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runtime.reading.BadValueException;
import org.espalier.runtime.reading.Field;
import org.espalier.runtime.reading.FieldSource;
import org.espalier.runtime.remote.HostedFactory;
import org.espalier.runtime.remote.ModelOutline;
import org.espalier.runtime.remote.ModelOutline.Slot;
import org.espalier.runtime.remote.Packer;
import org.espalier.runtime.remote.Portable;
import org.espalier.runtime.remote.TypeName;

/**
 * A component as its coordinator knows it: no code, only names, types and arguments.
 *
 * @param parameters the shape of each, by name
 * @param ports the same
 */
record Blueprint(
        TypeName model, Map<String, String> parameters, Map<String, String> ports, Map<String, byte[]> arguments)
        implements Serializable {

    static Blueprint of(Portable component) {
        ModelOutline outline = component.outline();
        Map<String, byte[]> arguments = new LinkedHashMap<>();
        Iterator<?> values = component.arguments().iterator();
        outline.parameters().forEach(parameter -> arguments.put(parameter.name(), Packer.pack(values.next())));
        return new Blueprint(outline.model(), shapes(outline.parameters()), shapes(outline.ports()), arguments);
    }

    /** Makes the host's model of that name. It may have more ports, and more parameters if those have defaults. */
    Model build(HostedFactory factory, Context context) {
        ModelOutline outline = factory.outline();
        misfit("port", ports, outline.ports())
                .or(() -> misfit("parameter", parameters, outline.parameters()))
                .ifPresent(reason -> {
                    throw mismatch(reason);
                });
        try {
            return factory.create(new FieldSource() {
                @Override
                public void fill(Field<?>... fields) {
                    outline.parameters().stream()
                            .filter(parameter -> arguments.containsKey(parameter.name()))
                            .forEach(parameter -> give(parameter, fields));
                }

                @Override
                public Context context() {
                    return context;
                }
            });
        } catch (BadValueException e) {
            throw mismatch("the host's parameter " + e.getMessage());
        }
    }

    @SuppressWarnings("unchecked") // The slot and the field were generated from the same parameter.
    private <T> void give(Slot<T> parameter, Field<?>... fields) {
        ((Field<T>) Field.named(parameter.name(), fields)).set(parameter.unpack(arguments.get(parameter.name())));
    }

    private Failure mismatch(String reason) {
        return new Failure(ExitStatus.MODEL_ERRORS, "error: '" + model.name() + "' does not fit: " + reason, null);
    }

    private static Optional<String> misfit(String noun, Map<String, String> wanted, List<Slot<?>> slots) {
        Map<String, String> offered = shapes(slots);
        return wanted.keySet().stream()
                .filter(name -> !wanted.get(name).equals(offered.get(name)))
                .findFirst()
                .map(name -> "the " + noun + " '" + name + "' is '" + wanted.get(name) + "' for the coordinator, but "
                        + (offered.containsKey(name) ? "'" + offered.get(name) + "'" : "missing") + " on the host");
    }

    private static Map<String, String> shapes(List<Slot<?>> slots) {
        Map<String, String> shapes = new LinkedHashMap<>();
        slots.forEach(slot -> shapes.put(slot.name(), slot.shape()));
        return shapes;
    }
}
