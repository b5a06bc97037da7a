package org.espalier.ui.debugger.launching;

import org.eclipse.debug.core.model.ISourceLocator;
import org.eclipse.debug.core.model.IStackFrame;
import org.eclipse.ui.IEditorInput;
import org.espalier.ui.debugger.model.SimulationFrame;
import org.espalier.ui.editor.navigation.Opening;

/** Finds a frame's text: a file of the workspace, or a source of the library. */
final class SourceFinder implements ISourceLocator {
    @Override
    public IEditorInput getSourceElement(IStackFrame frame) {
        return frame instanceof SimulationFrame own
                ? Opening.inputFor(own.file(), own.source()).orElse(null)
                : null;
    }
}
