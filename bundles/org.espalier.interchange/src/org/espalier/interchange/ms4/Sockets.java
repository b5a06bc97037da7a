package org.espalier.interchange.ms4;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.espalier.interchange.importing.Draft;
import org.espalier.model.devs.Direction;

/** The ports of a model. The message {@code M} stands for {@code inM} or {@code outM}. */
final class Sockets {
    private static final Pattern PREFIX = Pattern.compile("^(in|out)(?=\\P{Ll})");

    private final Map<String, Socket> byName = new LinkedHashMap<>();
    private final Names names;

    Sockets(Names names) {
        this.names = names;
    }

    Optional<Socket> find(Direction direction, String message) {
        return Optional.ofNullable(byName.get(nameOf(direction, message)))
                .or(() -> Optional.ofNullable(byName.get(message)).filter(socket -> socket.direction == direction));
    }

    /** Mentioning a port declares it. */
    Socket mention(Direction direction, String message, Draft.Origin origin) {
        return find(direction, message)
                .orElseGet(() -> byName.computeIfAbsent(
                        nameOf(direction, message), name -> new Socket(names.fresh(name), direction, origin)));
    }

    boolean isEmpty() {
        return byName.isEmpty();
    }

    void write(Page page) {
        byName.values().stream()
                .sorted(Comparator.comparing(socket -> socket.direction))
                .forEach(socket -> socket.write(page));
    }

    private static String nameOf(Direction direction, String message) {
        return (direction == Direction.INPUT ? "in" : "out")
                + PREFIX.matcher(message).replaceFirst("");
    }
}
