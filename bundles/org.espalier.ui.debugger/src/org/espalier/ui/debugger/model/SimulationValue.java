package org.espalier.ui.debugger.model;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IIndexedValue;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IVariable;

/** A value, whose parts are fetched when it is unfolded. */
public class SimulationValue extends SimulationElement implements IValue {
    private final SimulationFrame frame;
    private final String key;
    private final String text;
    private final String type;
    private final int reference;
    private final Map<List<Integer>, IVariable[]> slices = new ConcurrentHashMap<>();

    private SimulationValue(SimulationFrame frame, String key, String text, String type, int reference) {
        super(frame.target());
        this.frame = frame;
        this.key = key;
        this.text = text;
        this.type = type;
        this.reference = reference;
    }

    /** The size is null unless the parts are numbered. */
    static SimulationValue of(
            SimulationFrame frame, String key, String text, String type, int reference, Integer size) {
        return size == null
                ? new SimulationValue(frame, key, text, type, reference)
                : new Indexed(frame, key, text, type, reference, size);
    }

    @Override
    public final String getReferenceTypeName() {
        return type;
    }

    @Override
    public final String getValueString() {
        return text;
    }

    @Override
    public final boolean isAllocated() {
        return true;
    }

    @Override
    public final IVariable[] getVariables() {
        return hasVariables() ? slice(0, 0) : new IVariable[0];
    }

    @Override
    public final boolean hasVariables() {
        return reference > 0;
    }

    final IVariable[] slice(int start, int count) {
        return slices.computeIfAbsent(
                List.of(start, count),
                unused -> Answers.await(frame.variables(reference, "", key, start, count))
                        .orElse(List.of())
                        .toArray(IVariable[]::new));
    }

    /** The platform shows a long one in ranges, and asks for one range at a time. */
    private static final class Indexed extends SimulationValue implements IIndexedValue {
        private final int size;

        Indexed(SimulationFrame frame, String key, String text, String type, int reference, int size) {
            super(frame, key, text, type, reference);
            this.size = size;
        }

        @Override
        public IVariable getVariable(int offset) throws DebugException {
            return Stream.of(slice(offset, 1))
                    .findFirst()
                    .orElseThrow(() -> new DebugException(Status.warning("The run has moved on.")));
        }

        @Override
        public IVariable[] getVariables(int offset, int length) {
            return slice(offset, length);
        }

        @Override
        public int getSize() {
            return size;
        }

        @Override
        public int getInitialOffset() {
            return 0;
        }
    }
}
