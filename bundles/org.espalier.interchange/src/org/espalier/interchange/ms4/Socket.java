package org.espalier.interchange.ms4;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.espalier.interchange.importing.Draft;
import org.espalier.model.devs.Direction;

/** A port. MS4 Me needs no types on ports, so one without takes the type of those that it is coupled with. */
final class Socket {
    final String name;
    final Direction direction;
    final Draft.Origin origin;

    /** The sentences that are about nothing else. */
    final List<Sentence> declarations = new ArrayList<>();

    Optional<DataType> type = Optional.empty();

    private final List<Socket> linked = new ArrayList<>();
    private boolean settled;

    Socket(String name, Direction direction, Draft.Origin origin) {
        this.name = name;
        this.direction = direction;
        this.origin = origin;
    }

    void link(Socket other) {
        linked.add(other);
        other.linked.add(this);
    }

    /** Must come after the last {@link #link}. Where the linked ports disagree, each keeps what it has. */
    Optional<DataType> settledType() {
        if (!settled) {
            List<Socket> net = new ArrayList<>(List.of(this));
            settled = true;
            for (int i = 0; i < net.size(); i++) {
                for (Socket next : net.get(i).linked) {
                    if (!next.settled) {
                        next.settled = true;
                        net.add(next);
                    }
                }
            }
            List<DataType> types = net.stream()
                    .flatMap(socket -> socket.type.stream())
                    .distinct()
                    .toList();
            if (types.size() == 1) {
                net.forEach(socket -> socket.type = Optional.of(types.get(0)));
            }
        }
        return type;
    }

    boolean takes(Socket source) {
        return settledType().isEmpty()
                || type.equals(source.settledType())
                || type.get().equals(DataType.REAL) && source.type.equals(Optional.of(DataType.INT));
    }

    void write(Page page) {
        page.blame(origin);
        declarations.forEach(page::comments);
        page.line(direction.getLiteral() + " " + name
                + settledType().map(known -> ": " + known.name()).orElse(""));
    }
}
