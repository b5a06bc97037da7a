package org.espalier.ui.diagram.positions;

import com.google.common.collect.Lists;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.diagram.content.Content;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Subject;
import org.espalier.diagram.layout.Point;
import org.espalier.diagram.layout.Positions;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;

/**
 * Finds what a renaming has made of diagrams and their nodes. Other things may have the old name too, so a path changes only
 * if it leads nowhere any more.
 */
record NewName(String old, String next) {
    static List<String> stepsOf(String path) {
        return List.of(path.split("\\.", -1));
    }

    /** The model base has the new name already. */
    Positions in(Positions positions, ModelBase base, SourceText source) {
        List<Subject> subjects = Subject.in(base, source);
        Map<String, Map<ItemId, Point>> renamed = new HashMap<>(positions.byDiagram());
        positions
                .byDiagram()
                .forEach((diagram, nodes) -> spellingsOf(diagram)
                        .flatMap(name -> subjects.stream()
                                .filter(subject -> subject.name().equals(name)))
                        .findFirst()
                        .flatMap(subject -> Content.of(base, subject, framesAround(nodes.keySet())))
                        .ifPresent(content -> {
                            renamed.remove(diagram);
                            renamed.put(content.diagram().subject().name(), in(nodes, content.diagram()));
                        }));
        return new Positions(renamed);
    }

    private Map<ItemId, Point> in(Map<ItemId, Point> nodes, Diagram diagram) {
        Map<ItemId, Point> renamed = new HashMap<>();
        nodes.forEach((node, position) -> {
            ItemId now = spellingsOf(node.path())
                    .map(ItemId::new)
                    .filter(id -> diagram.find(id).isPresent())
                    .findFirst()
                    .orElse(node);
            // A node that was deleted long ago may have left a position under the new name.
            renamed.merge(now, position, (earlier, own) -> now.equals(node) ? earlier : own);
        });
        return renamed;
    }

    /** What must be expanded for the nodes to show. */
    private Set<ItemId> framesAround(Set<ItemId> nodes) {
        return nodes.stream()
                .flatMap(node -> spellingsOf(node.path()))
                .flatMap(path -> Lists.reverse(ItemId.along(path)).stream().skip(1))
                .collect(Collectors.toSet());
    }

    /** The path itself, and then with the new name for some of its steps. */
    private Stream<String> spellingsOf(String path) {
        List<List<String>> choices = stepsOf(path).stream()
                .map(step -> step.equals(old) ? List.of(old, next) : List.of(step))
                .toList();
        return Lists.cartesianProduct(choices).stream().map(steps -> String.join(".", steps));
    }
}
