package org.espalier.ui.tests;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.ITextEditor;

/** The errors that a user sees. */
final class Problems {
    private Problems() {}

    /** The lines that the Problems view names. */
    static List<Integer> errorLines(IFile file) throws CoreException {
        return Arrays.stream(file.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO))
                .filter(marker -> marker.getAttribute(IMarker.SEVERITY, -1) == IMarker.SEVERITY_ERROR)
                .map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, -1))
                .sorted()
                .toList();
    }

    /** The pieces of text that the editor underlines in red. */
    static List<String> underlined(ITextEditor editor) throws BadLocationException {
        IAnnotationModel model = editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
        List<Annotation> annotations = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotations::add);
        List<String> pieces = new ArrayList<>();
        for (Annotation annotation : annotations) {
            Position position = model.getPosition(annotation);
            if (position != null && annotation.getType().equals("org.eclipse.ui.workbench.texteditor.error")) {
                pieces.add(Models.document(editor).get(position.getOffset(), position.getLength()));
            }
        }
        return pieces;
    }
}
