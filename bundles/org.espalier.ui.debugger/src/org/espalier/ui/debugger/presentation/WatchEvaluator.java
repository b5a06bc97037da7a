package org.espalier.ui.debugger.presentation;

import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.model.IDebugElement;
import org.eclipse.debug.core.model.IValue;
import org.eclipse.debug.core.model.IWatchExpressionDelegate;
import org.eclipse.debug.core.model.IWatchExpressionListener;
import org.eclipse.debug.core.model.IWatchExpressionResult;
import org.espalier.ui.debugger.model.Answers;
import org.espalier.ui.debugger.model.SimulationElement;
import org.espalier.ui.debugger.model.SimulationFrame;

/** Evaluates the entries of the Expressions view. */
public final class WatchEvaluator implements IWatchExpressionDelegate {
    private record Result(String getExpressionText, IValue getValue, String[] getErrorMessages)
            implements IWatchExpressionResult {
        @Override
        public boolean hasErrors() {
            return getErrorMessages.length > 0;
        }

        @Override
        public DebugException getException() {
            return null;
        }
    }

    @Override
    public void evaluateExpression(String expression, IDebugElement context, IWatchExpressionListener listener) {
        Object frame = context instanceof SimulationFrame
                ? context
                : ((SimulationElement) context).target().thread().getTopStackFrame();
        if (frame instanceof SimulationFrame own && own.isSuspended()) {
            own.evaluate(expression)
                    .whenCompleteAsync((value, failure) -> listener.watchEvaluationFinished(new Result(
                            expression,
                            value,
                            failure == null ? new String[0] : new String[] {Answers.reason(failure)})));
        } else {
            listener.watchEvaluationFinished(null);
        }
    }
}
