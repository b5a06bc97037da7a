package org.espalier.interchange.ms4;

import java.util.Optional;
import org.espalier.model.devs.Direction;

/** A sentence that says who sends what to whom. */
final class Coupling {
    /** An entity, and the message as it calls it. With {@code each}, its copies are paired with the other end's. */
    record End(String entity, String message, boolean each) {}

    final Sentence sentence;
    final String perspective;
    final End from;
    final End to;

    private Optional<Decomposition.Member> sender;
    private Optional<Decomposition.Member> receiver;
    private Socket source;
    private Socket target;

    Coupling(Sentence sentence, String perspective, End from, End to) {
        this.sentence = sentence;
        this.perspective = perspective;
        this.from = from;
        this.to = to;
    }

    boolean fits(Decomposition aspect) {
        return aspect.knows(from.entity) && aspect.knows(to.entity);
    }

    /** Takes its place in an aspect that it {@link #fits}, and gives the ports to both ends. */
    void join(Decomposition aspect, Page page) {
        sender = Optional.ofNullable(aspect.members.get(from.entity));
        receiver = Optional.ofNullable(aspect.members.get(to.entity));
        if (sender.isPresent() && sender.equals(receiver) && (!isMany(sender) || pairs())) {
            page.setAside(sentence, "couples a component to itself");
            return;
        }
        source = sender.map(Decomposition.Member::part)
                .orElse(aspect.owner)
                .socketFor(sender.isPresent() ? Direction.OUTPUT : Direction.INPUT, from.message, page, sentence);
        target = receiver.map(Decomposition.Member::part)
                .orElse(aspect.owner)
                .socketFor(receiver.isPresent() ? Direction.INPUT : Direction.OUTPUT, to.message, page, sentence);
        source.link(target);
        aspect.couplings.add(this);
    }

    /** Nothing if the types of its ports do not allow it. */
    Optional<String> statement() {
        String connect = "connect " + endpoint(sender, source) + " -> " + endpoint(receiver, target);
        return Optional.of(
                        pairs()
                                ? "for i in 0..<min(" + countOf(sender) + ", " + countOf(receiver) + ") { " + connect
                                        + " }"
                                : connect)
                .filter(unused -> target.takes(source));
    }

    private boolean pairs() {
        return from.each && to.each && isMany(sender) && isMany(receiver);
    }

    private String endpoint(Optional<Decomposition.Member> member, Socket socket) {
        String index = pairs() ? "[i]" : isMany(member) ? "[*]" : "";
        return member.map(known -> known.name() + index + ".").orElse("") + socket.name;
    }

    private static boolean isMany(Optional<Decomposition.Member> member) {
        return member.flatMap(Decomposition.Member::count).isPresent();
    }

    private static String countOf(Optional<Decomposition.Member> member) {
        return member.flatMap(Decomposition.Member::count).orElseThrow();
    }
}
