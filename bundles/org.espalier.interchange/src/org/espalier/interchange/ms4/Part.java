package org.espalier.interchange.ms4;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.espalier.model.devs.Direction;

/** An entity of a {@code .ses} file. */
final class Part {
    /** A specialization. */
    record Choice(Sentence sentence, String name, Set<Part> variants) {}

    final String foreign;
    final Sentence firstMention;
    final Structure structure;
    final Names members = Names.without("aspect", "min", "none");
    final Map<String, Decomposition> aspects = new LinkedHashMap<>();
    final Map<String, Choice> choices = new LinkedHashMap<>();
    final Fields variables = new Fields();
    final Sockets sockets = new Sockets(Names.without());
    Optional<Atomic> model = Optional.empty();

    /** The root of another file, for which it stands. */
    Optional<Part> merged = Optional.empty();

    boolean isVariant;

    private final String name;

    Part(String foreign, String name, Sentence firstMention, Structure structure) {
        this.foreign = foreign;
        this.name = name;
        this.firstMention = firstMention;
        this.structure = structure;
    }

    boolean isLeaf() {
        return aspects.isEmpty() && choices.isEmpty();
    }

    /** Whether it says nothing that its model does not, so that it needs no entity. */
    boolean isPlain() {
        return model.isPresent() && isLeaf() && variables.isEmpty() && !isVariant && structure.root() != this;
    }

    /** Whether anything says how it behaves. */
    boolean hasBehavior() {
        return model.isPresent() || merged.isPresent() || !isLeaf();
    }

    /** What a component or a specialization calls it. */
    String name() {
        return isPlain()
                ? model.orElseThrow().name
                : merged.map(root -> root.structure.name).orElse(name);
    }

    Part resolved() {
        return merged.orElse(this);
    }

    Stream<Part> variants() {
        return choices.values().stream().flatMap(choice -> choice.variants.stream());
    }

    Stream<Decomposition.Member> components() {
        return aspects.values().stream().flatMap(aspect -> aspect.members.values().stream());
    }

    List<Part> children() {
        return Stream.concat(variants(), components().map(Decomposition.Member::part))
                .map(Part::resolved)
                .toList();
    }

    /** The port that a coupling names. Whatever can stand in this place gets it too. */
    Socket socketFor(Direction direction, String message, Page page, Sentence coupling) {
        if (merged.isPresent() || model.isPresent()) {
            return merged.map(root -> root.socketFor(direction, message, page, coupling))
                    .orElseGet(() -> model.orElseThrow().socketFor(direction, message, page, coupling));
        }
        return sockets.find(direction, message).orElseGet(() -> {
            Socket own = sockets.mention(direction, message, firstMention.origin);
            variants()
                    .filter(Part::hasBehavior)
                    .forEach(variant -> own.link(variant.socketFor(direction, message, page, coupling)));
            return own;
        });
    }
}
