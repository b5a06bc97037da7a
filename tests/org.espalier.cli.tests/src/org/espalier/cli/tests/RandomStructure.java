package org.espalier.cli.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A random system entity structure with rules, as text and as the list of its designs. The list is made by brute force,
 * and shares no code with the solver.
 */
final class RandomStructure {
    private final Random random;
    private final List<Node> entities = new ArrayList<>();
    private final List<Rule> rules = new ArrayList<>();

    /** What a design chooses by path, and the names of its leaves in the order of declaration. */
    record Design(Map<String, String> choices, List<String> leaves) {
        static final Design EMPTY = new Design(Map.of(), List.of());

        Design and(Design other) {
            Map<String, String> all = new TreeMap<>(choices);
            all.putAll(other.choices);
            return new Design(
                    all, Stream.concat(leaves.stream(), other.leaves.stream()).toList());
        }
    }

    private enum Count {
        ONE,
        OPTIONAL,
        MANY
    }

    private record Child(String name, Node entity, Count count) {}

    /** A leaf has neither variants nor aspects. Any entity may have a variable, and a specialization that is only a label. */
    private record Node(int id, int mostCopies, boolean labelled, List<Node> variants, List<List<Child>> aspects) {}

    private record Rule(String text, Predicate<Map<String, String>> holds) {}

    RandomStructure(long seed) {
        random = new Random(seed);
        for (int id = 0, count = 3 + random.nextInt(4); id < count; id++) {
            entities.add(0, entity(id, id == count - 1));
        }
    }

    /** An upper bound that is cheap to get. */
    double size() {
        return sizeOf(entities.get(0));
    }

    /** Makes up rules about the paths that there are, and gives the designs that meet them. */
    List<Design> constrain() {
        List<Design> all = designsOf(entities.get(0), "");
        List<Map.Entry<String, String>> facts = all.stream()
                .flatMap(design -> design.choices().entrySet().stream())
                .distinct()
                .toList();
        for (int i = facts.isEmpty() ? 0 : random.nextInt(4); i > 0; i--) {
            rules.add(formula(facts, 2));
        }
        return all.stream()
                .filter(design -> rules.stream().allMatch(rule -> rule.holds().test(design.choices())))
                .toList();
    }

    String text() {
        return """
                atomic Say(name: text, drawn: real) {
                  output out: text
                  phase talking after 0 { output { send out(name + " " + drawn + " " + random()) } internal { goto done } }
                  phase done
                }
                ses S {
                """ + entities.stream().map(RandomStructure::textOf).collect(Collectors.joining())
                + rules.stream().map(rule -> "rule " + rule.text() + "\n").collect(Collectors.joining()) + "}\n";
    }

    private Node entity(int id, boolean isRoot) {
        int shape = isRoot ? 2 : id == 0 ? 0 : random.nextInt(3);
        List<Node> variants =
                shape == 1 ? Stream.generate(this::earlier).limit(3).distinct().toList() : List.of();
        int mostCopies = random.nextInt(3);
        List<List<Child>> aspects = new ArrayList<>();
        for (int i = shape == 2 ? 1 + random.nextInt(2) : 0; i > 0; i--) {
            aspects.add(IntStream.range(0, 1 + random.nextInt(2))
                    .mapToObj(n -> new Child(
                            "c" + id + "x" + aspects.size() + n,
                            earlier(),
                            Count.values()[random.nextInt(mostCopies > 0 ? 3 : 2)]))
                    .toList());
        }
        return new Node(id, mostCopies, random.nextInt(4) == 0, variants, aspects);
    }

    private Node earlier() {
        return entities.get(random.nextInt(entities.size()));
    }

    private static String textOf(Node node) {
        int id = node.id();
        StringBuilder text = new StringBuilder(
                "entity E" + id + (node.mostCopies() > 0 ? "(v" + id + ": int in 0.." + node.mostCopies() + ")" : ""));
        text.append(
                        node.variants().isEmpty() && node.aspects().isEmpty()
                                ? " = Say(\"E" + id + (node.mostCopies() > 0 ? "-\" + v" + id : "\"") + ", random())"
                                : "")
                .append(" {\noutput out: text\n");
        text.append(node.labelled() ? "specialization t%1$d { Left%1$d, Right%1$d }\n".formatted(id) : "");
        if (!node.variants().isEmpty()) {
            text.append(node.variants().stream()
                    .map(variant -> "E" + variant.id())
                    .collect(Collectors.joining(", ", "specialization s" + id + " { ", " }\n")));
        }
        for (int i = 0; i < node.aspects().size(); i++) {
            text.append("aspect ").append(aspectName(node, i)).append(" {\n");
            for (Child child : node.aspects().get(i)) {
                boolean many = child.count() == Count.MANY;
                text.append(child.count() == Count.OPTIONAL ? "optional " : "")
                        .append("component " + child.name() + (many ? "[i in 0..<v" + id + "]" : "") + ": E"
                                + child.entity().id())
                        .append("\nconnect " + child.name() + (many ? "[*]" : "") + ".out -> out\n");
            }
            text.append("}\n");
        }
        return text + "}\n" + (node.labelled() ? "entity Left%1$d entity Right%1$d\n".formatted(id) : "");
    }

    private static String aspectName(Node node, int position) {
        return node.aspects().size() == 1 ? "only" + node.id() : "a" + node.id() + "x" + position;
    }

    private static double sizeOf(Node node) {
        double below =
                node.variants().stream().mapToDouble(RandomStructure::sizeOf).sum()
                        + node.aspects().stream()
                                .mapToDouble(aspect -> aspect.stream()
                                        .mapToDouble(child -> Math.pow(
                                                sizeOf(child.entity()) + 1,
                                                child.count() == Count.MANY ? node.mostCopies() : 1))
                                        .reduce(1, (a, b) -> a * b))
                                .sum();
        return Math.max(1, below) * (node.mostCopies() + 1) * (node.labelled() ? 2 : 1);
    }

    private static List<Design> designsOf(Node node, String prefix) {
        List<Design> designs = new ArrayList<>();
        for (int value = 0; value <= node.mostCopies(); value++) {
            List<Design> own =
                    node.mostCopies() > 0 ? choosing(prefix + "v" + node.id(), "" + value) : List.of(Design.EMPTY);
            if (node.labelled()) {
                own = product(own, choosing(prefix + "t" + node.id(), "Left" + node.id(), "Right" + node.id()));
            }
            designs.addAll(product(own, below(node, prefix, value)));
        }
        return designs;
    }

    private static List<Design> below(Node node, String prefix, int copies) {
        List<Design> designs = new ArrayList<>();
        node.variants()
                .forEach(variant -> designs.addAll(
                        product(choosing(prefix + "s" + node.id(), "E" + variant.id()), designsOf(variant, prefix))));
        for (int i = 0; i < node.aspects().size(); i++) {
            List<Design> parts = node.aspects().size() > 1
                    ? choosing(prefix + "aspect", aspectName(node, i))
                    : List.of(Design.EMPTY);
            for (Child child : node.aspects().get(i)) {
                parts = product(parts, designsOf(child, prefix + child.name(), copies));
            }
            designs.addAll(parts);
        }
        return designs.isEmpty()
                ? List.of(new Design(Map.of(), List.of("E" + node.id() + (node.mostCopies() > 0 ? "-" + copies : ""))))
                : designs;
    }

    private static List<Design> designsOf(Child child, String path, int copies) {
        return switch (child.count()) {
            case ONE -> designsOf(child.entity(), path + ".");
            case OPTIONAL ->
                Stream.concat(
                                choosing(path, "absent").stream(),
                                product(choosing(path, "present"), designsOf(child.entity(), path + ".")).stream())
                        .toList();
            case MANY ->
                IntStream.range(0, copies)
                        .mapToObj(i -> designsOf(child.entity(), path + "[" + i + "]."))
                        .reduce(List.of(Design.EMPTY), RandomStructure::product);
        };
    }

    private static List<Design> choosing(String path, String... options) {
        return Stream.of(options)
                .map(option -> new Design(Map.of(path, option), List.of()))
                .toList();
    }

    private static List<Design> product(List<Design> first, List<Design> second) {
        return first.stream().flatMap(one -> second.stream().map(one::and)).toList();
    }

    private Rule formula(List<Map.Entry<String, String>> facts, int depth) {
        if (depth == 0 || depth == 1 && random.nextBoolean()) {
            return atom(facts.get(random.nextInt(facts.size())));
        }
        Rule left = formula(facts, depth - 1);
        Rule right = formula(facts, depth - 1);
        return switch (random.nextInt(3)) {
            case 0 ->
                new Rule(
                        "(" + left.text() + " implies " + right.text() + ")",
                        left.holds().negate().or(right.holds()));
            case 1 ->
                new Rule(
                        "(" + left.text() + " or " + right.text() + ")",
                        left.holds().or(right.holds()));
            default ->
                new Rule(
                        "(not (" + left.text() + " and " + right.text() + "))",
                        left.holds().and(right.holds()).negate());
        };
    }

    private Rule atom(Map.Entry<String, String> fact) {
        String path = fact.getKey();
        String value = fact.getValue();
        if (value.equals("present") || value.equals("absent")) {
            return new Rule(
                    path + " == " + value,
                    design -> design.getOrDefault(path, "absent").equals(value));
        }
        if (path.contains("[") && random.nextBoolean()) {
            String family = path.substring(0, path.indexOf('['));
            String rest = path.substring(path.indexOf(']') + 1);
            return new Rule(
                    family + ".count(x => x" + rest + " == " + value + ") == 1",
                    design -> IntStream.range(0, 2)
                                    .filter(i -> value.equals(design.get(family + "[" + i + "]" + rest)))
                                    .count()
                            == 1);
        }
        if (value.matches("\\d") && random.nextBoolean()) {
            return new Rule(
                    "2 * " + path + " > " + value,
                    design -> design.containsKey(path)
                            && 2 * Integer.parseInt(design.get(path)) > Integer.parseInt(value));
        }
        // A part whose entity has one aspect has that one, though no pruning needs to say so.
        return path.endsWith("aspect") || random.nextBoolean()
                ? new Rule(path + " == " + value, design -> value.equals(design.get(path)))
                : new Rule(
                        path + " != " + value, design -> design.containsKey(path) && !value.equals(design.get(path)));
    }
}
