package org.espalier.ui.editor.problems;

import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.CoreException;

/** The validation of one model base. Checks of the same model base are equal. */
interface Check {
    /** Shows the problems found, unless the text has changed meanwhile, which {@code outdated} tells. */
    void run(BooleanSupplier outdated) throws CoreException;
}
