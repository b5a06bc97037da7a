package org.espalier.interchange.ms4;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.model.devs.Direction;

/** A {@code .dnl} file: one atomic model. */
final class Atomic {
    /** A state variable, with its Java type and the Java for its first value. */
    record Use(Sentence sentence, String name, String type, Optional<String> value) {}

    final Page page;
    final String name;
    final Map<String, DataType> records;
    final Map<String, Use> variables = new LinkedHashMap<>();
    final List<Sentence> startJava = new ArrayList<>();
    final Sockets sockets;

    private final Names members = Names.without("infinity", "remaining");
    private final Names phases = Names.without();
    private final Map<String, State> states = new LinkedHashMap<>();
    private Optional<State> initial = Optional.empty();

    Atomic(Page page, String name, Map<String, DataType> records) {
        this.page = page;
        this.name = name;
        this.records = records;
        sockets = new Sockets(members);
        page.read(Records.passingOver(plainSentences()), headings());
        if (initial.isEmpty() && !states.isEmpty()) {
            State first = states.values().iterator().next();
            page.warn(first.firstMention, "no sentence says 'to start', so the model starts in '" + first.name + "'");
        }
    }

    /** The initial one first. */
    List<State> states() {
        return Stream.concat(initial.stream(), states.values().stream())
                .distinct()
                .toList();
    }

    /** The port that a coupling on another page names. */
    Socket socketFor(Direction direction, String message, Page other, Sentence coupling) {
        return sockets.find(direction, message).orElseGet(() -> {
            Socket added = sockets.mention(direction, message, page.sentences.get(0).origin);
            other.warn(
                    coupling,
                    "'" + name + "' never mentions '" + added.name + "', so it gets a port that it does not use");
            return added;
        });
    }

    private Phrasebook plainSentences() {
        return new Phrasebook()
                .on("passivate in $", said -> stay(said, Optional.empty()))
                .on("hold in $ for time *", said -> stay(said, Optional.of(said.text(1))))
                .on("to start ,? passivate in $", said -> start(said, Optional.empty()))
                .on("to start ,? hold in $ for time *", said -> start(said, Optional.of(said.text(1))))
                .on(
                        "after $ ,? output ~ $",
                        said -> state(said, 0).outputs.putIfAbsent(socket(Direction.OUTPUT, said, 1), said.sentence()))
                .on("from $ ,? go to $", this::proceed)
                .on("when in $ ,? and receive ~ $ ,? go to $", said -> receive(said, false))
                .on("when in $ ,? and receive ~ $ ,? go to $ eventually", said -> receive(said, true))
                .on("accepts input on $", said -> declare(Direction.INPUT, said))
                .on("accepts input on $ with type *", said -> typePort(Direction.INPUT, said))
                .on("generates output on $", said -> declare(Direction.OUTPUT, said))
                .on("generates output on $ with type *", said -> typePort(Direction.OUTPUT, said))
                .on("use $ with type * ,? and? default *", said -> use(said, Optional.of(said.text(2))))
                .on("use $ with type *", said -> use(said, Optional.empty()));
    }

    private Phrasebook headings() {
        return new Phrasebook()
                .on("initialize variables", said -> startJava.add(said.sentence()))
                .on("output event for $", said -> state(said, 0).outputJava.add(said.sentence()))
                .on("internal event for $", said -> state(said, 0).internalJava.add(said.sentence()))
                .on(
                        "external event for $ with $",
                        said -> state(said, 0).externalJava.put(socket(Direction.INPUT, said, 1), said.sentence()));
    }

    private void start(Phrasebook.Match said, Optional<String> time) {
        State state = state(said, 0);
        if (initial.orElse(state) == state) {
            initial = Optional.of(state);
            stay(said, time);
        } else {
            contradicts(said, initial.get().stay.orElseThrow().sentence());
        }
    }

    private void stay(Phrasebook.Match said, Optional<String> time) {
        State state = state(said, 0);
        if (state.stay.isEmpty()) {
            state.stay = Optional.of(new State.Stay(said.sentence(), time));
        } else if (!state.stay.get().time().equals(time)) {
            contradicts(said, state.stay.get().sentence());
        }
    }

    private void proceed(Phrasebook.Match said) {
        State state = state(said, 0);
        State.Move move = new State.Move(said.sentence(), state(said, 1), false);
        state.next = state.next.or(() -> Optional.of(move));
        requireSame(said, move, state.next.get());
    }

    private void receive(Phrasebook.Match said, boolean eventually) {
        State state = state(said, 0);
        State.Move move = new State.Move(said.sentence(), state(said, 2), eventually);
        requireSame(said, move, state.receptions.computeIfAbsent(socket(Direction.INPUT, said, 1), unused -> move));
    }

    private void requireSame(Phrasebook.Match said, State.Move move, State.Move first) {
        if (move.target() != first.target() || move.eventually() != first.eventually()) {
            contradicts(said, first.sentence());
        }
    }

    private Socket declare(Direction direction, Phrasebook.Match said) {
        Socket socket = socket(direction, said, 0);
        socket.declarations.add(said.sentence());
        return socket;
    }

    private void typePort(Direction direction, Phrasebook.Match said) {
        Socket socket = declare(direction, said);
        Optional<DataType> type = DataType.of(said.text(1), records);
        if (type.isEmpty()) {
            page.setAside(said.sentence(), "names a Java type");
        } else if (socket.type.isEmpty() || socket.type.equals(type)) {
            socket.type = type;
        } else {
            page.setAside(
                    said.sentence(), "contradicts the type " + socket.type.get().name());
        }
    }

    private void use(Phrasebook.Match said, Optional<String> value) {
        Use use = new Use(said.sentence(), members.of(said.text(0)), said.text(1), value.map(DataType::unquoted));
        Use first = variables.putIfAbsent(said.text(0), use);
        if (first != null && !(first.type.equals(use.type) && first.value.equals(use.value))) {
            contradicts(said, first.sentence);
        }
    }

    private void contradicts(Phrasebook.Match said, Sentence earlier) {
        page.setAside(said.sentence(), "contradicts " + earlier.quoted());
    }

    private State state(Phrasebook.Match said, int blank) {
        return states.computeIfAbsent(said.text(blank), foreign -> new State(phases.fresh(foreign), said.sentence()));
    }

    private Socket socket(Direction direction, Phrasebook.Match said, int blank) {
        return sockets.mention(direction, said.text(blank), said.sentence().origin);
    }
}
