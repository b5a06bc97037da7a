package org.espalier.interchange.ms4;

import com.google.common.collect.LinkedListMultimap;
import com.google.common.collect.ListMultimap;
import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What a {@code .dnl} file says about one phase. */
final class State {
    /** A move to a phase. With {@code eventually}, the timer keeps running. */
    record Move(Sentence sentence, State target, boolean eventually) {}

    /** The time advance as MS4 Me has it. A passive phase has none. */
    record Stay(Sentence sentence, Optional<String> time) {}

    final String name;
    final Sentence firstMention;
    final Map<Socket, Sentence> outputs = new LinkedHashMap<>();
    final Map<Socket, Move> receptions = new LinkedHashMap<>();
    final List<Sentence> outputJava = new ArrayList<>();
    final List<Sentence> internalJava = new ArrayList<>();
    final ListMultimap<Socket, Sentence> externalJava = LinkedListMultimap.create();
    Optional<Stay> stay = Optional.empty();
    Optional<Move> next = Optional.empty();

    State(String name, Sentence firstMention) {
        this.name = name;
        this.firstMention = firstMention;
    }

    /** The inputs that it acts on, in the order in which they are tried. */
    Set<Socket> inputs() {
        return Sets.union(receptions.keySet(), externalJava.keySet());
    }
}
