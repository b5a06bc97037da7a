package org.espalier.ui.editor.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.espalier.lang.ide.text.Lines;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.editor.problems.ProblemMarkers;
import org.espalier.ui.encoding.Conversion;

/** The quick fixes that the platform does not find by itself: those elsewhere on the line, and those without a marker. */
public final class LineFixes implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        if (isInFixableMarker(context)) {
            return new ICompletionProposal[0];
        }
        EditedText text = EditedText.of(context.getSourceViewer().getDocument());
        if (Conversion.isDueFor(text.document())) {
            return new ICompletionProposal[] {new ConversionFix()};
        }
        return FixResolution.at(text, Lines.around(text.text(), context.getOffset()))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return false;
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    private static boolean isInFixableMarker(IQuickAssistInvocationContext context) {
        IAnnotationModel model = context.getSourceViewer().getAnnotationModel();
        List<Annotation> annotations = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotations::add);
        return annotations.stream()
                .filter(each -> each instanceof MarkerAnnotation marked
                        && marked.getMarker().getAttribute(ProblemMarkers.FIXABLE, false))
                .map(model::getPosition)
                .filter(Objects::nonNull)
                .anyMatch(place -> place.offset <= context.getOffset()
                        && context.getOffset() + Math.max(0, context.getLength()) <= place.offset + place.length);
    }
}
