package org.espalier.interchange.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A random model file as a tree that knows nothing of the parser. Every name, number and comment in it is a mark that
 * occurs once, so an edit can be followed into a merged text by searching for its marks.
 */
final class Sketch {
    enum Kind {
        FILE("", "", false),
        CONSTANT("const n%d = %d", "", false),
        ENUM("enum n%d /* %d */", ",", false),
        CASE("n%d", "", false),
        ATOMIC("atomic n%d(p: int = %d)", "", false),
        PORT("input n%d: T%d", "", false),
        PHASE("phase n%d after %d", "", false),
        HANDLER("on n%d when now < %d", "", true),
        STATEMENT("n%d += %d", "", false),
        BRANCH("if n%d > %d", "", true),
        COUPLED("coupled n%d(p: int = %d)", "", false),
        COMPONENT("component n%d: M(size = %d)", "", false),
        COUPLING("connect n%d.out -> n%d.in", "", false),
        LOOP("for n%d in 0..%d", "", false),
        SES("ses n%d /* %d */", "", false),
        ENTITY("entity n%d(v: int in 1..%d)", "", false),
        RULE("rule n%d < %d", "", false),
        ASPECT("aspect n%d /* %d */", "", false),
        SPECIALIZATION("specialization n%d /* %d */", ",", false),
        PRUNING("pruning n%d of n%d", ";", false),
        DECISION("n%d.size = %d", "", false),
        EXPERIMENT("experiment n%d of M(size = %d)", "", false),
        FACTOR("vary n%d in 1..%d", "", false),
        MEASURE("measure n%d: count on n%d", "", false),
        TEST("test n%d of M(size = %d)", "", true);

        final String form;
        final String separator;
        final boolean holdsSteps;

        Kind(String form, String separator, boolean holdsSteps) {
            this.form = form;
            this.separator = separator;
            this.holdsSteps = holdsSteps;
        }

        List<Kind> members() {
            return switch (this) {
                case FILE -> List.of(CONSTANT, ENUM, ATOMIC, COUPLED, SES, PRUNING, EXPERIMENT, TEST);
                case ENUM, SPECIALIZATION -> List.of(CASE);
                case ATOMIC -> List.of(PORT, PHASE, PHASE, HANDLER);
                case PHASE -> List.of(HANDLER);
                case HANDLER, BRANCH, TEST -> List.of(STATEMENT, STATEMENT, STATEMENT, BRANCH);
                case COUPLED -> List.of(PORT, COMPONENT, COMPONENT, COUPLING, COUPLING, LOOP);
                case LOOP, ASPECT -> List.of(COMPONENT, COUPLING);
                case SES -> List.of(ENTITY, ENTITY, RULE);
                case ENTITY -> List.of(PORT, ASPECT, SPECIALIZATION, RULE);
                case PRUNING -> List.of(DECISION);
                case EXPERIMENT -> List.of(FACTOR, MEASURE);
                default -> List.of();
            };
        }
    }

    private static final int DEEPEST = 5;

    final Kind kind;
    final int id;
    final List<Sketch> children = new ArrayList<>();
    int name;
    int value;
    int heading;
    int remark;
    boolean loose;
    boolean moved;
    boolean shrunk;

    private Sketch(Kind kind, int id) {
        this.id = id;
        this.kind = kind;
    }

    static Sketch random(Kind kind, int depth, Random random, IntSupplier marks) {
        Sketch sketch = new Sketch(kind, marks.getAsInt());
        sketch.name = sketch.id;
        sketch.value = marks.getAsInt();
        sketch.heading = random.nextInt(4) == 0 ? marks.getAsInt() : 0;
        sketch.remark = random.nextInt(5) == 0 ? marks.getAsInt() : 0;
        int count = kind.members().isEmpty() || depth == DEEPEST ? 0 : random.nextInt(DEEPEST - depth);
        for (int index = 0; index < count; index++) {
            sketch.children.add(sketch.randomMember(depth + 1, random, marks));
        }
        return sketch;
    }

    Sketch randomMember(int depth, Random random, IntSupplier marks) {
        return random(kind.members().get(random.nextInt(kind.members().size())), depth, random, marks);
    }

    Sketch copy() {
        Sketch copy = new Sketch(kind, id);
        copy.name = name;
        copy.value = value;
        copy.heading = heading;
        copy.remark = remark;
        children.forEach(child -> copy.children.add(child.copy()));
        return copy;
    }

    Stream<Sketch> tree() {
        return Stream.concat(Stream.of(this), children.stream().flatMap(Sketch::tree));
    }

    String text() {
        return children.stream().map(child -> child.text("", "")).collect(Collectors.joining("\n"));
    }

    String text(String indent, String separator) {
        StringBuilder text = new StringBuilder(heading == 0 ? "" : indent + "// about " + heading + "\n");
        text.append(indent).append(kind.form.formatted(name, value).replace(" ", loose ? "  " : " "));
        if (!kind.members().isEmpty()) {
            text.append(" {\n");
            for (Sketch child : children) {
                text.append(
                        child.text(indent + "  ", child == children.get(children.size() - 1) ? "" : kind.separator));
            }
            text.append(indent).append("}");
        }
        return text + separator + (remark == 0 ? "" : " // see " + remark) + "\n";
    }
}
