package org.espalier.ui.editor.problems;

import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;

/** The validation of one model base. Checks of the same model base are equal. */
interface Check {
    /** Shows the problems found. It stops when {@code interrupted} says so, and tells whether it got through. */
    boolean run(BooleanSupplier interrupted, IProgressMonitor monitor) throws CoreException;
}
