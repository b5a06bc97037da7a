package org.espalier.synthesis.unfolding;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.espalier.lang.types.Type;
import org.espalier.model.ses.PartPath;
import org.espalier.synthesis.evaluation.Environment;
import org.espalier.synthesis.evaluation.Evaluator;
import org.espalier.synthesis.values.Value;

/** A path from the root, with its indices worked out. In a pattern, a step may stand for every member of a family. */
public record Address(List<Step> steps) {
    public static final Address ROOT = new Address(List.of());

    /** A name, with the indices of one member or for all of them. */
    public record Step(String name, List<Long> indices, boolean all) {
        @Override
        public String toString() {
            return name + (all ? "[*]" : indices.isEmpty() ? "" : indices.toString());
        }
    }

    static Address of(PartPath path, Evaluator evaluator, Environment at) {
        return new Address(path.getSteps().stream()
                .map(step -> new Step(
                        step.getTarget().getName(),
                        step.getIndices().stream()
                                .map(index -> ((Value.Whole) evaluator.certain(index, Type.INT, at)).value())
                                .toList(),
                        step.isAll()))
                .toList());
    }

    public Address then(String name) {
        return then(name, List.of());
    }

    Address then(String name, List<Long> indices) {
        return new Address(Stream.concat(steps.stream(), Stream.of(new Step(name, indices, false)))
                .toList());
    }

    boolean isPattern() {
        return steps.stream().anyMatch(Step::all);
    }

    /** Whether all that the other leads to is among what this leads to. */
    boolean covers(Address other) {
        return steps.size() == other.steps.size()
                && IntStream.range(0, steps.size()).allMatch(i -> {
                    Step own = steps.get(i);
                    return own.all() ? own.name().equals(other.steps.get(i).name()) : own.equals(other.steps.get(i));
                });
    }

    @Override
    public String toString() {
        return steps.stream().map(Step::toString).collect(Collectors.joining("."));
    }
}
