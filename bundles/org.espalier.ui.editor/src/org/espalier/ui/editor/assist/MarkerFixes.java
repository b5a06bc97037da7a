package org.espalier.ui.editor.assist;

import java.util.Optional;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.eclipse.ui.texteditor.MarkerUtilities;
import org.espalier.lang.ide.text.Range;
import org.espalier.ui.Background;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.editor.problems.ProblemMarkers;
import org.espalier.ui.encoding.Doubt;
import org.espalier.ui.workspace.Buffers;

/** The quick fixes of a marker, for the editor, its hovers and the Problems view. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
    @Override
    public boolean hasResolutions(IMarker marker) {
        return marker.getAttribute(ProblemMarkers.FIXABLE, false);
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        if (!hasResolutions(marker) || !(marker.getResource() instanceof IFile file)) {
            return new IMarkerResolution[0];
        }
        if (Doubt.about(file).isPresent()) {
            return new IMarkerResolution[] {new ConversionFix()};
        }
        Range range = new Range(MarkerUtilities.getCharStart(marker), MarkerUtilities.getCharEnd(marker));
        return Background.await(() -> textOf(file)).stream()
                .flatMap(text -> FixResolution.at(text, range).stream())
                .toArray(IMarkerResolution[]::new);
    }

    private static EditedText textOf(IFile file) throws CoreException {
        Optional<ITextFileBuffer> buffer = Buffers.of(file);
        IDocument document = buffer.isPresent() ? buffer.get().getDocument() : new Document(file.readString());
        return new EditedText(document, document.get(), Optional.of(file));
    }
}
