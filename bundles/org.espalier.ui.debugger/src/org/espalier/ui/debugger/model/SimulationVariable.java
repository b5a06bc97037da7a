package org.espalier.ui.debugger.model;

import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.debug.ui.actions.IWatchExpressionFactoryAdapter;
import org.eclipse.lsp4j.debug.DataBreakpointInfoArguments;
import org.eclipse.lsp4j.debug.SetVariableArguments;
import org.eclipse.lsp4j.debug.Variable;
import org.eclipse.lsp4j.debug.VariablePresentationHintKind;
import org.espalier.debug.protocol.BreakpointSpec;

/** A variable, or a part of a value. */
public final class SimulationVariable extends SimulationElement implements IVariable {
    private final int parent;
    private final String group;
    private final Variable variable;
    private final SimulationValue value;
    private final boolean changed;

    SimulationVariable(SimulationFrame frame, int parent, String group, String key, Variable variable) {
        super(frame.target());
        this.parent = parent;
        this.group = group;
        this.variable = variable;
        this.value = SimulationValue.of(
                frame,
                key,
                variable.getValue(),
                variable.getType(),
                variable.getVariablesReference(),
                variable.getIndexedVariables());
        this.changed = frame.hasChanged(key, variable.getValue());
    }

    /** The name of its scope, or nothing if it is a part of a value. */
    public String group() {
        return group;
    }

    /** Whether it is a state variable, or a part of one. */
    public boolean isState() {
        return VariablePresentationHintKind.PROPERTY.equals(
                variable.getPresentationHint().getKind());
    }

    /** The breakpoint that watches the state variable. */
    public CompletableFuture<BreakpointSpec> watchpoint() {
        DataBreakpointInfoArguments arguments = new DataBreakpointInfoArguments();
        arguments.setVariablesReference(parent);
        arguments.setName(getName());
        return target().ask(server -> server.dataBreakpointInfo(arguments))
                .thenApply(info -> BreakpointSpec.parse(info.getDataId(), "", ""));
    }

    /** Lets the platform's Watch command name a part of a value in full. */
    @Override
    public <T> T getAdapter(Class<T> type) {
        IWatchExpressionFactoryAdapter naming =
                unused -> Objects.requireNonNullElse(variable.getEvaluateName(), getName());
        return type == IWatchExpressionFactoryAdapter.class ? type.cast(naming) : super.getAdapter(type);
    }

    /** It does not wait, since the platform calls it on the UI thread. */
    @Override
    public void setValue(String expression) {
        SetVariableArguments arguments = new SetVariableArguments();
        arguments.setVariablesReference(parent);
        arguments.setName(getName());
        arguments.setValue(expression);
        Answers.use(
                target().ask(server -> server.setVariable(arguments)),
                unused -> target().thread().changedByHand(),
                Answers.complaint("Cannot Change " + getName()));
    }

    @Override
    public void setValue(IValue other) throws DebugException {
        setValue(other.getValueString());
    }

    @Override
    public boolean supportsValueModification() {
        return variable.getPresentationHint().getAttributes() == null;
    }

    @Override
    public boolean verifyValue(String expression) {
        return !expression.isBlank();
    }

    @Override
    public boolean verifyValue(IValue other) {
        return other instanceof SimulationValue;
    }

    @Override
    public SimulationValue getValue() {
        return value;
    }

    @Override
    public String getName() {
        return variable.getName();
    }

    @Override
    public String getReferenceTypeName() {
        return variable.getType();
    }

    @Override
    public boolean hasValueChanged() {
        return changed;
    }
}
