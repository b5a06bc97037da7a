package org.espalier.lang.validation;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.validation.Check;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Architectures;
import org.espalier.lang.structure.Wording;
import org.espalier.model.architectures.Architecture;
import org.espalier.model.architectures.Device;
import org.espalier.model.architectures.Hardware;
import org.espalier.model.architectures.HardwareReference;
import org.espalier.model.architectures.Network;
import org.espalier.model.architectures.Placement;
import org.espalier.model.architectures.Weight;

/** That a machine hangs together, and has somewhere to run its work. */
public class ArchitectureValidator extends TopicValidator {

    @Check
    public void reachesEveryPart(Architecture architecture) {
        List<Device> nodes = Architectures.nodesIn(architecture);
        if (nodes.isEmpty() || hasUnknownParts(architecture)) {
            return;
        }
        List<Network> networks = Ancestors.within(architecture, Network.class);
        Set<Device> reached = reachedFrom(nodes.get(0), networks);
        for (Hardware part : Ancestors.within(architecture, Hardware.class)) {
            if (part instanceof Device && !(part instanceof Network) && !reached.contains(part)) {
                errorAtName(
                        part, "no network leads from " + Wording.quoted(nodes.get(0)) + " to " + Wording.quoted(part));
            } else if (HardwareValidator.copiesOf(part).orElse(2.0) > 1
                    && !Architectures.nodesIn(part).isEmpty()
                    && networks.stream().noneMatch(network -> leadsOutOf(part, network))) {
                errorAtName(part, "no network leads from one copy of " + Wording.quoted(part) + " to another");
            }
        }
    }

    @Check
    public void runsItsWork(Architecture architecture) {
        if (hasUnknownParts(architecture)) {
            return;
        }
        for (Weight weight : Weight.values()) {
            String unfit = weight == Weight.LIGHT ? "simulation" : "message";
            if (Architectures.hostsOf(weight, architecture).stream()
                    .allMatch(host -> KnownValues.isVariant(host.getDesign(), unfit))) {
                reportHomeless(weight, architecture);
            }
        }
    }

    @Check
    public void isStatedOnce(Placement placement) {
        Weight weight = placement.getWeight();
        Architecture architecture = (Architecture) placement.eContainer();
        if (Architectures.placementOf(weight, architecture).orElseThrow() != placement) {
            errorAtKeyword(placement, weight.getLiteral() + " objects are placed twice");
        }
        if (weight == Weight.HEAVY && placement.getStrategy() != null) {
            errorAt(placement.getStrategy(), "only light objects are placed by a strategy");
        }
    }

    /** A program need not call heavy objects, so a machine that does not mention them may do without. */
    private void reportHomeless(Weight weight, Architecture architecture) {
        String message = weight.getLiteral() + " objects have nowhere to run; they need a "
                + (weight == Weight.LIGHT ? "message" : "simulation") + " or a general processor";
        Placement placement = Architectures.placementOf(weight, architecture).orElse(null);
        if (placement != null) {
            errorAtKeyword(placement, message);
        } else if (weight == Weight.LIGHT) {
            errorAtName(architecture, message);
        } else {
            warningAtName(architecture, message);
        }
    }

    private static Set<Device> reachedFrom(Device start, List<Network> networks) {
        Set<Device> reached = new HashSet<>(Set.of(start));
        boolean grew = true;
        while (grew) {
            grew = false;
            for (Network network : networks) {
                List<Device> ends = Architectures.nodesOf(network.getEnds());
                grew |= !Collections.disjoint(ends, reached) && reached.addAll(ends);
            }
        }
        return reached;
    }

    /** Whether a network is inside a part and has an end outside it, or the other way round. */
    private static boolean leadsOutOf(Hardware part, Network network) {
        List<Device> own = Architectures.nodesIn(part);
        List<Device> ends = Architectures.nodesOf(network.getEnds());
        return !Collections.disjoint(own, ends) && !(Ancestors.encloses(part, network) && own.containsAll(ends));
    }

    private static boolean hasUnknownParts(Architecture architecture) {
        return Ancestors.within(architecture, HardwareReference.class).stream()
                .anyMatch(reference -> reference.getPart().eIsProxy());
    }
}
