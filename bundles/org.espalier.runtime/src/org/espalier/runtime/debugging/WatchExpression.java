package org.espalier.runtime.debugging;

import java.util.List;
import org.espalier.engine.Context;

/** An expression that is compiled while a model is being debugged. */
public interface WatchExpression {
    /** Gives a list of one value, whose type only the caller knows. */
    List<?> evaluate(Context context, List<?> arguments);
}
