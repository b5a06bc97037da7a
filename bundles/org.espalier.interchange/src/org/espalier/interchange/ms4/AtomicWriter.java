package org.espalier.interchange.ms4;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Writes a {@code .dnl} file as an atomic model, with each piece of Java in the handler that is to replace it. */
final class AtomicWriter {
    private final Atomic model;
    private final Page page;

    AtomicWriter(Atomic model) {
        this.model = model;
        this.page = model.page;
    }

    void write() {
        page.line("atomic " + model.name + " {");
        model.sockets.write(page);
        model.variables.values().forEach(this::variable);
        page.gap();
        handler("start", model.startJava, Map.of());
        page.gap();
        model.states().forEach(this::phase);
        page.close();
    }

    private void variable(Atomic.Use use) {
        Optional<DataType> known = DataType.of(use.type(), model.records);
        if (known.isEmpty()) {
            page.unported(use.sentence(), "names a Java type");
            return;
        }
        DataType type = known.get();
        Optional<String> value = use.value().flatMap(type::valueOf);
        if (use.value().isPresent() && value.isEmpty()) {
            page.unported(use.sentence(), "has a default in Java");
        }
        String rest = type.isRecord()
                ? " = " + type.zero()
                : ": " + type.name() + value.map(first -> " = " + first).orElse("");
        page.line(use.sentence(), "state " + use.name() + rest);
    }

    private void phase(State state) {
        if (state.stay.isEmpty()) {
            page.warn(state.firstMention, "no sentence holds or passivates in '" + state.name + "', so it is passive");
        }
        Optional<String> delay = state.stay.flatMap(this::delayOf).filter(time -> !time.equals("infinity"));
        String head =
                "phase " + state.name + delay.map(time -> " after " + time).orElse("");
        Sentence sentence = state.stay.map(State.Stay::sentence).orElse(state.firstMention);
        Map<String, Sentence> sends = sends(state);
        Map<String, Sentence> next = new HashMap<>();
        state.next.ifPresent(move -> next.put(jump(move), move.sentence()));
        if (next.isEmpty() && delay.isPresent()) {
            if (state.internalJava.isEmpty()) {
                page.warn(sentence, "no sentence says where to go from '" + state.name + "', so it turns passive");
            }
            next.put("goto " + state.name + " after infinity", sentence);
        }
        if (sends.isEmpty()
                && next.isEmpty()
                && state.inputs().isEmpty()
                && state.outputJava.isEmpty()
                && state.internalJava.isEmpty()) {
            page.line(sentence, head);
            return;
        }
        page.line(sentence, head + " {");
        handler("output", state.outputJava, sends);
        handler("internal", state.internalJava, next);
        receptions(state);
        page.line("}");
    }

    private Optional<String> delayOf(State.Stay stay) {
        return stay.time()
                .map(DataType::unquoted)
                .map(time -> DataType.REAL
                        .valueOf(time)
                        .or(() -> Optional.ofNullable(model.variables.get(time))
                                .filter(this::isNumber)
                                .map(Atomic.Use::name))
                        .orElseGet(() -> {
                            page.unported(stay.sentence(), "has its time in Java");
                            return "0";
                        }));
    }

    private boolean isNumber(Atomic.Use use) {
        return DataType.of(use.type(), model.records)
                .filter(List.of(DataType.INT, DataType.REAL)::contains)
                .isPresent();
    }

    private Map<String, Sentence> sends(State state) {
        Map<String, Sentence> sends = new LinkedHashMap<>();
        state.outputs.forEach((socket, sentence) -> {
            Optional<String> value = socket.settledType().map(DataType::zero);
            if (value.isPresent() && state.outputJava.isEmpty()) {
                page.warn(sentence, "no Java gives this message a value, so it carries " + value.get());
            }
            sends.put(
                    "send " + socket.name + value.map(zero -> "(" + zero + ")").orElse(""), sentence);
        });
        return sends;
    }

    /** MS4 Me makes one move for a whole bag. With {@code on}, the rest of the bag would meet the next phase. */
    private void receptions(State state) {
        List<Socket> inputs = List.copyOf(state.inputs());
        if (inputs.isEmpty()) {
            return;
        }
        boolean simple = inputs.size() == 1
                && state.externalJava.isEmpty()
                && state.receptions.values().stream()
                        .allMatch(move ->
                                move.target() == state || move.target().inputs().isEmpty());
        if (simple) {
            handler("on " + inputs.get(0).name, List.of(), jumps(state, inputs.get(0)));
            return;
        }
        page.line("external {");
        for (Socket input : inputs) {
            handler("if not " + input.name + ".isEmpty()", state.externalJava.get(input), jumps(state, input));
        }
        page.line("}");
    }

    private static Map<String, Sentence> jumps(State state, Socket input) {
        State.Move move = state.receptions.get(input);
        return move == null ? Map.of() : Map.of(jump(move), move.sentence());
    }

    private static String jump(State.Move move) {
        return "goto " + move.target().name + (move.eventually() ? " after remaining" : "");
    }

    private void handler(String head, List<Sentence> java, Map<String, Sentence> statements) {
        if (java.isEmpty() && statements.size() <= 1) {
            statements.forEach((statement, sentence) -> page.line(sentence, head + " { " + statement + " }"));
            return;
        }
        page.line(head + " {");
        java.forEach(page::java);
        statements.forEach((statement, sentence) -> page.line(sentence, statement));
        page.line("}");
    }
}
