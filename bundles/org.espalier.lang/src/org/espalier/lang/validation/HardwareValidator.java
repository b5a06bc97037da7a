package org.espalier.lang.validation;

import java.util.Optional;
import java.util.Set;
import org.eclipse.xtext.validation.Check;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Architectures;
import org.espalier.lang.structure.Arguments;
import org.espalier.lang.structure.Wording;
import org.espalier.model.architectures.Device;
import org.espalier.model.architectures.Hardware;
import org.espalier.model.architectures.HardwareReference;
import org.espalier.model.architectures.Network;
import org.espalier.model.expressions.Callable;

/** The sizes of a machine's parts, as far as they are written out. The library checks the rest when a run starts. */
public class HardwareValidator extends TopicValidator {
    private static final Set<String> TIMES = Set.of("latency", "setup");

    @Check
    public void hasCopies(Hardware part) {
        if (copiesOf(part).orElse(1.0) < 1) {
            errorAt(part.getCount(), Wording.quoted(part) + " needs a count of at least 1");
        }
    }

    @Check
    public void hasPossibleFigures(Device device) {
        KnownValues.variant(device.getDesign())
                .ifPresent(design -> Arguments.of(design, (Callable) design.getTarget())
                        .forEach((figure, value) -> {
                            boolean isTime = TIMES.contains(figure.getName());
                            double number = KnownValues.number(value).orElse(1.0);
                            if (isTime ? number < 0 : number <= 0) {
                                errorAt(
                                        Ancestors.encloses(device, value) ? value : device.getDesign(),
                                        "the " + figure.getName() + " of " + Wording.quoted(device) + " must be "
                                                + (isTime ? "at least 0" : "above 0"));
                            }
                        }));
    }

    @Check
    public void fillsItsCorners(Network network) {
        if (!KnownValues.isVariant(network.getDesign(), "hypercube")) {
            return;
        }
        double ports = Architectures.nodesOf(network.getEnds()).stream()
                .mapToDouble(end -> copiesSeenFrom(network, end))
                .sum();
        if (ports >= 1 && Long.bitCount((long) ports) != 1) {
            errorAtName(
                    network,
                    Wording.quoted(network) + " joins " + (long) ports
                            + " parts, but a hypercube needs a power of two");
        }
    }

    @Check
    public void namesSomeNode(HardwareReference reference) {
        Hardware part = reference.getPart();
        if (!part.eIsProxy() && Architectures.nodesIn(part).isEmpty()) {
            errorAt(
                    reference,
                    Wording.quoted(part) + (part instanceof Network ? " is a network, and no" : " has no")
                            + " processor, controller or memory");
        }
    }

    /** The copies in each copy of the cluster around a part, unless only a run can tell. */
    static Optional<Double> copiesOf(Hardware part) {
        return part.getCount() == null ? Optional.of(1.0) : KnownValues.number(part.getCount());
    }

    /** The copies of a part that one copy of a network joins; NaN if only a run can tell. */
    private static double copiesSeenFrom(Network network, Hardware part) {
        return copiesOf(part).orElse(Double.NaN)
                * Architectures.clusterOf(part)
                        .filter(cluster -> !Ancestors.encloses(cluster, network))
                        .map(cluster -> copiesSeenFrom(network, cluster))
                        .orElse(1.0);
    }
}
