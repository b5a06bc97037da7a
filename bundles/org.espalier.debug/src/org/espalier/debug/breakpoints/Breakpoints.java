package org.espalier.debug.breakpoints;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.debug.run.AnyOf;
import org.espalier.debug.run.Point;
import org.espalier.debug.run.Position;
import org.espalier.debug.run.Refusal;
import org.espalier.debug.run.Trigger;

/** The breakpoints of a session. A client sets them in groups, each of which replaces the last of its name. */
public final class Breakpoints extends AnyOf {
    private final Map<String, List<Entry>> groups = new LinkedHashMap<>();
    private final List<Entry> fired = new ArrayList<>();
    private Function<BreakpointSpec, Tripwire> installer;
    private List<Entry> active = List.of();
    private List<Tripwire> tripwires = List.of();
    private int lastId;

    /** A breakpoint with either its tripwire, or the reason why it has none. */
    public record Entry(int id, String group, BreakpointSpec spec, Optional<Tripwire> tripwire, String message) {}

    /** One that is in the group already keeps its number and its count of hits. */
    public List<Entry> set(String group, List<BreakpointSpec> specs) {
        List<Entry> old = new ArrayList<>(groups.getOrDefault(group, List.of()));
        List<Entry> entries = new ArrayList<>();
        for (BreakpointSpec spec : specs) {
            Optional<Entry> same =
                    old.stream().filter(entry -> entry.spec().equals(spec)).findFirst();
            same.ifPresent(old::remove);
            entries.add(same.orElseGet(() -> install(++lastId, group, spec)));
        }
        groups.put(group, entries);
        activate();
        return entries;
    }

    /** Puts them into a run, and gives those that had to wait for it. */
    public List<Entry> attach(Function<BreakpointSpec, Tripwire> toRun) {
        installer = toRun;
        groups.values()
                .forEach(entries -> entries.replaceAll(entry -> install(entry.id(), entry.group(), entry.spec())));
        activate();
        return groups.values().stream().flatMap(List::stream).toList();
    }

    public boolean isEmpty() {
        return active.isEmpty();
    }

    /** Those that fired at the last point that was shown. */
    public List<Entry> fired() {
        return fired;
    }

    /** While the past is searched, hits are not counted. */
    public void setReversing(boolean reversing) {
        tripwires.forEach(tripwire -> tripwire.setReversing(reversing));
    }

    /** The run takes another course from a position on. */
    public void diverge(Position position) {
        tripwires.forEach(tripwire -> tripwire.diverge(position));
    }

    @Override
    public boolean firesAt(Point point) {
        fired.clear();
        for (int i = 0; i < active.size(); i++) {
            if (tripwires.get(i).firesAt(point)) {
                fired.add(active.get(i));
            }
        }
        return !fired.isEmpty();
    }

    @Override
    protected List<? extends Trigger> parts() {
        return tripwires;
    }

    private Entry install(int id, String group, BreakpointSpec spec) {
        try {
            return installer == null
                    ? new Entry(id, group, spec, Optional.empty(), "the model is not compiled yet")
                    : new Entry(id, group, spec, Optional.of(installer.apply(spec)), null);
        } catch (Refusal e) {
            return new Entry(id, group, spec, Optional.empty(), e.getMessage());
        }
    }

    private void activate() {
        active = groups.values().stream()
                .flatMap(List::stream)
                .filter(entry -> entry.tripwire().isPresent())
                .toList();
        tripwires = active.stream().map(entry -> entry.tripwire().orElseThrow()).toList();
    }
}
