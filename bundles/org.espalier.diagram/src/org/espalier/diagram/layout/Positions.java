package org.espalier.diagram.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Subject;

/**
 * The nodes of one source's diagrams that were moved by hand. A position is that of a node's upper left corner, from where
 * the automatic layout puts that of the frame around it.
 */
public record Positions(Map<String, Map<ItemId, Point>> byDiagram) {
    public static final Positions NONE = new Positions(Map.of());

    private static final String HEADER = "espalier-layout";
    private static final int VERSION = 1;
    private static final Pattern ENTRY = Pattern.compile("(\\S+)\\s+(\\S+)\\s+(-?\\d{1,7})\\s+(-?\\d{1,7})");

    /** A file that cannot be read as positions. It is not to be overwritten. */
    public static final class UnreadableException extends Exception {
        private static final long serialVersionUID = 1L;

        UnreadableException(String file, int line, String reason) {
            super(file + ":" + line + ": error: " + reason);
        }
    }

    /** The name of the file that holds the positions for a model's file. */
    public static String fileNameFor(String modelFile) {
        return modelFile.replaceFirst("(?i)\\.devs$", "") + ".layout";
    }

    /** Of two lines for one node, the later counts. So a merge that keeps both sides' lines needs no mending. */
    public static Positions parse(String file, String text) throws UnreadableException {
        Map<String, Map<ItemId, Point>> byDiagram = new HashMap<>();
        List<String> lines = text.lines().map(String::strip).toList();
        for (int i = 0; i < lines.size(); i++) {
            String line = lines.get(i);
            Matcher entry = ENTRY.matcher(line);
            if (entry.matches()) {
                byDiagram
                        .computeIfAbsent(entry.group(1), unused -> new HashMap<>())
                        .put(
                                new ItemId(entry.group(2)),
                                new Point(Integer.parseInt(entry.group(3)), Integer.parseInt(entry.group(4))));
            } else if (!line.isEmpty() && !line.matches(HEADER + "\\s+" + VERSION)) {
                throw new UnreadableException(
                        file,
                        i + 1,
                        line.matches(HEADER + "\\s+\\d+")
                                ? "this layout needs a later version of Espalier"
                                : "expected a model, a node and two whole numbers, such as 'Shop door 40 120'");
            }
        }
        return new Positions(byDiagram);
    }

    public Map<ItemId, Point> of(Subject subject) {
        return byDiagram.getOrDefault(subject.name(), Map.of());
    }

    public Positions with(Subject subject, Map<ItemId, Point> moved) {
        Map<String, Map<ItemId, Point>> changed = new HashMap<>(byDiagram);
        changed.put(subject.name(), Map.copyOf(moved));
        changed.values().removeIf(Map::isEmpty);
        return new Positions(changed);
    }

    /** All of both. Where they differ, the others count. */
    public Positions with(Positions others) {
        Map<String, Map<ItemId, Point>> all = new HashMap<>();
        for (Positions each : List.of(this, others)) {
            each.byDiagram.forEach((diagram, nodes) ->
                    all.computeIfAbsent(diagram, unused -> new HashMap<>()).putAll(nodes));
        }
        return new Positions(all);
    }

    /** Sorted, and with blank lines, because Git takes changes to neighbouring lines for a conflict. */
    public String text() {
        Stream<String> entries = byDiagram.entrySet().stream()
                .flatMap(diagram -> diagram.getValue().entrySet().stream()
                        .map(node -> diagram.getKey() + " " + node.getKey() + " "
                                + Math.round(node.getValue().x()) + " "
                                + Math.round(node.getValue().y())));
        return Stream.concat(Stream.of(HEADER + " " + VERSION), entries.sorted())
                .collect(Collectors.joining("\n\n", "", "\n"));
    }
}
