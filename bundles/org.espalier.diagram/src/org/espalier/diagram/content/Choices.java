package org.espalier.diagram.content;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.structure.Components;
import org.espalier.model.devs.Component;
import org.espalier.model.ses.Pruning;
import org.espalier.synthesis.DesignChecks;
import org.espalier.synthesis.DesignSpace;
import org.espalier.synthesis.SynthesisException;
import org.espalier.synthesis.values.Value;

/** What a pruning leaves of each choice. The tree shows all copies as one, so their indices are wildcards here. */
public final class Choices {
    /** Of a structure that is not pruned. */
    static final Choices OPEN = new Choices(List.of());

    private final List<String> summary;
    private final Map<String, Map<String, Set<String>>> optionsByCopy = new HashMap<>();

    private Choices(List<String> summary) {
        this.summary = summary;
    }

    /** Leaves all open while errors keep the designs from being worked out. */
    static Choices of(ModelBase base, Pruning pruning) {
        try {
            if (!DesignChecks.canWorkOut(base, List.of(pruning))) {
                return OPEN;
            }
            DesignSpace space = DesignSpace.of(pruning);
            Choices choices = new Choices(
                    List.of(space.count() + (space.count().equals(BigInteger.ONE) ? " design" : " designs")));
            space.optionsByPath().forEach(choices::add);
            return choices;
        } catch (SynthesisException e) {
            return OPEN;
        }
    }

    /** The path of a member of the part at another path. */
    public static String below(String path, String member) {
        return path.isEmpty() ? member : path + "." + member;
    }

    static String below(String path, Component component) {
        return below(path, component.getName() + (Components.rank(component) > 0 ? "[*]" : ""));
    }

    List<String> summary() {
        return summary;
    }

    /** The values that some copy can still have; none if there is no such choice. */
    List<String> left(String path) {
        return copies(path).values().stream().flatMap(Set::stream).distinct().toList();
    }

    boolean excludes(String path, String option) {
        return !copies(path).isEmpty() && !left(path).contains(option);
    }

    /** Whether some copy has no other option. */
    boolean settles(String path, String option) {
        return copies(path).containsValue(Set.of(option));
    }

    /** Such as {@code for [0], [2]}, where only some of the copies can have an option. */
    List<String> copiesWith(String path, String option) {
        List<String> some = copies(path).entrySet().stream()
                .filter(copy -> copy.getValue().contains(option))
                .map(copy -> copy.getKey().replaceAll("(^|(?<=]))[^\\[]*", ""))
                .toList();
        return some.isEmpty() || some.size() == copies(path).size()
                ? List.of()
                : List.of(Captions.brief("for " + String.join(", ", some)));
    }

    private void add(String path, Set<Value> options) {
        if (!options.isEmpty()) {
            optionsByCopy
                    .computeIfAbsent(path.replaceAll("(\\[[^]]*])+", "[*]"), unused -> new LinkedHashMap<>())
                    .put(
                            path,
                            options.stream().map(Value::source).collect(Collectors.toCollection(LinkedHashSet::new)));
        }
    }

    private Map<String, Set<String>> copies(String path) {
        return optionsByCopy.getOrDefault(path, Map.of());
    }
}
