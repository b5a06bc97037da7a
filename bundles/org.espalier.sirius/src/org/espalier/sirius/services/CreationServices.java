package org.espalier.sirius.services;

import java.util.List;
import java.util.stream.Stream;
import org.espalier.diagram.editing.Operation;
import org.espalier.diagram.editing.Tool;
import org.espalier.lang.base.BuiltInSources;
import org.espalier.lang.base.ModelBase;
import org.espalier.sirius.handles.Handle;
import org.espalier.sirius.handles.HandlesFactory;
import org.espalier.sirius.handles.ModelChoice;
import org.espalier.sirius.resource.Shown;

/** The tools that add a node. There is a service for each, because an expression cannot pass a constant. */
public final class CreationServices {
    public Handle addAtomicComponent(Handle parent) {
        return add(Tool.ATOMIC_COMPONENT, parent);
    }

    public Handle addCoupledComponent(Handle parent) {
        return add(Tool.COUPLED_COMPONENT, parent);
    }

    public Handle addInput(Handle parent) {
        return add(Tool.INPUT, parent);
    }

    public Handle addOutput(Handle parent) {
        return add(Tool.OUTPUT, parent);
    }

    public Handle addPhase(Handle parent) {
        return add(Tool.PHASE, parent);
    }

    public Handle addStateVariable(Handle parent) {
        return add(Tool.STATE_VARIABLE, parent);
    }

    public Handle addEntity(Handle parent) {
        return add(Tool.ENTITY, parent);
    }

    public Handle addAspect(Handle parent) {
        return add(Tool.ASPECT, parent);
    }

    public Handle addMultiAspect(Handle parent) {
        return add(Tool.MULTI_ASPECT, parent);
    }

    public Handle addSpecialization(Handle parent) {
        return add(Tool.SPECIALIZATION, parent);
    }

    public Handle addLayer(Handle parent) {
        return add(Tool.LAYER, parent);
    }

    public Handle addCluster(Handle parent) {
        return add(Tool.CLUSTER, parent);
    }

    public Handle addProcessor(Handle parent) {
        return add(Tool.PROCESSOR, parent);
    }

    public Handle addController(Handle parent) {
        return add(Tool.CONTROLLER, parent);
    }

    public Handle addMemory(Handle parent) {
        return add(Tool.MEMORY, parent);
    }

    public Handle addNetwork(Handle parent) {
        return add(Tool.NETWORK, parent);
    }

    /** The project's models, and then the library's. */
    public List<ModelChoice> models(Handle parent) {
        return Shown.of(parent)
                .flatMap(shown -> shown.ask(content -> choicesIn(content.base())))
                .orElse(List.of());
    }

    public Handle instantiate(Handle parent, ModelChoice model) {
        return Edits.apply(parent, id -> new Operation.Instantiate(model.getId(), id));
    }

    private static Handle add(Tool tool, Handle parent) {
        return Edits.apply(parent, id -> new Operation.Create(tool, id));
    }

    private static List<ModelChoice> choicesIn(ModelBase base) {
        return Stream.concat(base.sources().stream(), BuiltInSources.all().stream())
                .flatMap(source -> base.models(source).stream())
                .map(model -> {
                    ModelChoice choice = HandlesFactory.eINSTANCE.createModelChoice();
                    choice.setId(ModelBase.qualifiedName(model));
                    return choice;
                })
                .toList();
    }
}
