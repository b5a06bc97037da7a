package org.espalier.synthesis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.base.ModelBase;
import org.espalier.model.ses.Rule;

/** Rules and decisions that cannot all hold. It is empty if the shape of the structure is to blame. */
public record Conflict(List<EObject> sources) {
    public Conflict without(EObject source) {
        return new Conflict(sources.stream().filter(other -> other != source).toList());
    }

    /** Short enough for a table: a rule's reason if it has one, and no places. */
    public String summary() {
        return sources.stream()
                .map(source -> source instanceof Rule rule
                        ? Objects.requireNonNullElseGet(rule.getReason(), () -> Sources.textOf(rule.getCondition()))
                        : Sources.textOf(source))
                .collect(
                        () -> new StringJoiner("; ").setEmptyValue("the structure's shape"),
                        StringJoiner::add,
                        StringJoiner::merge)
                .toString();
    }

    /** Such as "'n = 3' (line 9) and the rule 'n &lt; 3' (line 4)". Places in other files get the file's name. */
    public String describe(ModelBase base, EObject viewpoint) {
        List<String> parts = new ArrayList<>();
        for (EObject source : sources) {
            String place = (source.eResource() == viewpoint.eResource() ? "line " : base.sourceName(source) + ":")
                    + Sources.lineOf(source);
            parts.add(
                    source instanceof Rule rule
                            ? "the rule '" + Sources.textOf(rule.getCondition()) + "' (" + place
                                    + (rule.getReason() == null ? "" : ": " + rule.getReason()) + ")"
                            : "'" + Sources.textOf(source) + "' (" + place + ")");
        }
        if (parts.isEmpty()) {
            return "the structure's domains and numbers of copies";
        }
        String last = parts.remove(parts.size() - 1);
        return parts.isEmpty() ? last : String.join(", ", parts) + " and " + last;
    }
}
