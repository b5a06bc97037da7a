package org.espalier.lang.structure;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.scoping.DeclarationIndex;
import org.espalier.model.architectures.Architecture;
import org.espalier.model.architectures.Cluster;
import org.espalier.model.architectures.Device;
import org.espalier.model.architectures.HardwareReference;
import org.espalier.model.architectures.Network;
import org.espalier.model.architectures.Placement;
import org.espalier.model.architectures.Processor;
import org.espalier.model.architectures.Weight;
import org.espalier.model.devs.CoupledModel;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Port;
import org.espalier.model.expressions.ChoiceType;
import org.espalier.model.expressions.Declaration;

/** What the parts of an architecture amount to, and the library's declarations that give them their meaning. */
public final class Architectures {
    private static final String MACHINES = "espalier.machines";
    private static final String NETWORKS = "espalier.networks";

    private Architectures() {}

    /** A declaration of the library's package of machines. A model base with its own such package may lack it. */
    public static <T extends Declaration> Optional<T> declaration(String name, Class<T> kind, EObject context) {
        return DeclarationIndex.of(context).declared(MACHINES, name, kind);
    }

    /** The coupled model that an architecture stands for. */
    public static Optional<CoupledModel> machineOf(Architecture architecture) {
        return declaration("Machine", CoupledModel.class, architecture);
    }

    /** The ports that a model declares, or for an architecture those of its machine. */
    public static List<Port> portsOf(Model model) {
        return model instanceof Architecture architecture
                ? machineOf(architecture).<List<Port>>map(Model::getPorts).orElse(List.of())
                : model.getPorts();
    }

    /** The union that has a device's possible designs. It is named after the kind of device. */
    public static Optional<ChoiceType> designsOf(Device device) {
        return DeclarationIndex.of(device)
                .declared(
                        device instanceof Network ? NETWORKS : MACHINES,
                        device.eClass().getName(),
                        ChoiceType.class);
    }

    public static Optional<ChoiceType> strategies(EObject context) {
        return declaration("Strategy", ChoiceType.class, context);
    }

    /** The processors, controllers and memories in a part, or the part itself if it is one. */
    public static List<Device> nodesIn(EObject part) {
        return Ancestors.within(part, Device.class).stream()
                .filter(device -> !(device instanceof Network))
                .toList();
    }

    /** Those that some references name, each once. */
    public static List<Device> nodesOf(List<HardwareReference> references) {
        return references.stream()
                .flatMap(reference -> nodesIn(reference.getPart()).stream())
                .distinct()
                .toList();
    }

    public static Optional<Placement> placementOf(Weight weight, Architecture architecture) {
        return architecture.getPlacements().stream()
                .filter(placement -> placement.getWeight() == weight)
                .findFirst();
    }

    /** The processors that are offered the objects of a weight, whatever their kind: all, unless it is placed. */
    public static List<Device> hostsOf(Weight weight, Architecture architecture) {
        return placementOf(weight, architecture)
                .map(placement -> nodesOf(placement.getHosts()))
                .orElseGet(() -> nodesIn(architecture))
                .stream()
                .filter(Processor.class::isInstance)
                .toList();
    }

    /** The innermost cluster around a part. */
    public static Optional<Cluster> clusterOf(EObject part) {
        return Ancestors.nearest(part.eContainer(), Cluster.class);
    }
}
