package org.espalier.interchange.ms4;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What an entity is made of from one perspective. */
final class Decomposition {
    /** A component or, with the name of the variable that counts them, many copies. */
    record Member(Sentence sentence, Part part, String name, Optional<String> count) {}

    final Part owner;
    final String name;
    final Sentence sentence;
    final Map<String, Member> members = new LinkedHashMap<>();
    final List<Coupling> couplings = new ArrayList<>();

    Decomposition(Part owner, String name, Sentence sentence) {
        this.owner = owner;
        this.name = name;
        this.sentence = sentence;
    }

    void add(Part part, boolean many, Sentence said) {
        members.computeIfAbsent(part.foreign, foreign -> {
            String own = owner.members.fresh(Names.lowered(foreign));
            return new Member(
                    said, part, own, many ? Optional.of(owner.members.fresh(own + "Count")) : Optional.empty());
        });
    }

    boolean knows(String entity) {
        return members.containsKey(entity) || owner.foreign.equals(entity);
    }

    /** The copies, if it consists of nothing else. */
    Optional<Member> copies() {
        return members.values().stream().findFirst().filter(only -> members.size() == 1 && only.count.isPresent());
    }
}
