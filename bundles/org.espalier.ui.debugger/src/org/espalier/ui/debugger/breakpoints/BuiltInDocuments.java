package org.espalier.ui.debugger.breakpoints;

import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.editors.text.StorageDocumentProvider;
import org.eclipse.ui.texteditor.ResourceMarkerAnnotationModel;
import org.espalier.lang.base.SourceText;
import org.espalier.ui.editor.navigation.BuiltInInput;

/** Gives the editor of a built-in source the annotations that it lacks without a file: breakpoints, and the arrow. */
public final class BuiltInDocuments extends StorageDocumentProvider {
    @Override
    protected IAnnotationModel createAnnotationModel(Object element) {
        SourceText source = ((BuiltInInput) element).source();
        return new ResourceMarkerAnnotationModel(ResourcesPlugin.getWorkspace().getRoot()) {
            @Override
            protected boolean isAcceptable(IMarker marker) {
                return super.isAcceptable(marker) && SimulationBreakpoint.marks(marker, source);
            }
        };
    }
}
