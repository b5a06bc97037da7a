package org.espalier.lang.structure;

import com.google.common.collect.ImmutableList;
import java.util.List;
import java.util.Optional;
import org.espalier.model.ses.Entity;
import org.espalier.model.ses.Variant;

/**
 * An entity at its place in a {@link Lineage}.
 *
 * @param picks the variants that lead to it from the head; none for the head itself
 */
public record Form(Entity entity, List<Variant> picks) {
    /** Whether one part of a design can have both forms. */
    public boolean coexistsWith(Form other) {
        for (int i = 0; i < Math.min(picks.size(), other.picks.size()); i++) {
            if (picks.get(i) != other.picks.get(i)) {
                return picks.get(i).eContainer() != other.picks.get(i).eContainer();
            }
        }
        return true;
    }

    /** Whether this is the other form, or a variant of it at any depth. */
    public boolean specializes(Form other) {
        return picks.size() >= other.picks.size()
                && picks.subList(0, other.picks.size()).equals(other.picks);
    }

    /** The form that one of its variants takes, unless the variant is no entity. */
    public Optional<Form> pick(Variant variant) {
        return Entities.of(variant.getEntity())
                .map(picked -> new Form(
                        picked,
                        ImmutableList.<Variant>builder()
                                .addAll(picks)
                                .add(variant)
                                .build()));
    }
}
