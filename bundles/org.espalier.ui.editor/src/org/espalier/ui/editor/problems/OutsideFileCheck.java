package org.espalier.ui.editor.problems;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.espalier.lang.base.Problem;
import org.espalier.lang.ide.checking.Finding;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.encoding.Doubt;

/** Validates, by itself, an open file that is in no project. It cannot have markers, so its editor is annotated. */
record OutsideFileCheck(ITextFileBuffer buffer) implements Check {
    @Override
    public boolean run(BooleanSupplier interrupted, IProgressMonitor monitor) {
        IAnnotationModel annotations = buffer.getAnnotationModel();
        Map<Annotation, Position> added = new HashMap<>();
        EditedText text = EditedText.of(buffer.getDocument());
        List<Finding> findings = Doubt.about(buffer)
                .map(doubt -> DoubtFinding.of(doubt, text.alone()))
                .orElseGet(text::checkAlone);
        for (Finding finding : findings) {
            Problem problem = finding.problem();

            added.put(new ProblemAnnotation(problem), new Position(problem.offset(), problem.length()));
        }
        if (interrupted.getAsBoolean()) {
            return false;
        }
        if (annotations instanceof IAnnotationModelExtension replaceable) {
            List<Annotation> removed = new ArrayList<>();
            annotations.getAnnotationIterator().forEachRemaining(removed::add);
            removed.removeIf(annotation -> !(annotation instanceof ProblemAnnotation));
            replaceable.replaceAnnotations(removed.toArray(Annotation[]::new), added);
        }
        return true;
    }

    private static final class ProblemAnnotation extends Annotation {
        ProblemAnnotation(Problem problem) {
            super(typeOf(problem), false, problem.message());
        }

        private static String typeOf(Problem problem) {
            return switch (problem.severity()) {
                case ERROR -> "org.eclipse.ui.workbench.texteditor.error";
                case WARNING -> "org.eclipse.ui.workbench.texteditor.warning";
            };
        }
    }
}
