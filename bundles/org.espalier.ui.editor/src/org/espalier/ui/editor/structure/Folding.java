package org.espalier.ui.editor.structure;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.espalier.lang.ide.text.Folds;
import org.espalier.lang.ide.text.Lines;
import org.espalier.ui.editor.models.Follower;

/** Keeps the folds in step with the text. A fold that still begins where it did stays open or closed as it was. */
public final class Folding extends FollowingReconciler<List<Position>> {
    private static final long PAUSE_MILLISECONDS = 300;

    @Override
    Follower<List<Position>> follow(ITextViewer viewer) {
        return new Follower<>(viewer, PAUSE_MILLISECONDS, edited -> () -> folds(edited.text()), folds -> {
            if (viewer instanceof ProjectionViewer folding && folding.getProjectionAnnotationModel() != null) {
                show(folding.getProjectionAnnotationModel(), folds);
            }
        });
    }

    private static List<Position> folds(String text) {
        return Folds.in(text).stream()
                .map(fold -> new Position(fold.start(), Lines.next(text, fold.end()) - fold.start()))
                .toList();
    }

    private static void show(ProjectionAnnotationModel model, List<Position> folds) {
        Map<Integer, Position> wanted = folds.stream().collect(Collectors.toMap(Position::getOffset, fold -> fold));
        List<Annotation> removed = new ArrayList<>();
        List<Annotation> resized = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            Position old = model.getPosition(annotation);
            Position next = old == null ? null : wanted.remove(old.getOffset());
            if (next == null) {
                removed.add(annotation);
            } else if (next.getLength() != old.getLength()) {
                old.setLength(next.getLength());
                resized.add(annotation);
            }
        });
        Map<Annotation, Position> added = new HashMap<>();
        wanted.values().forEach(fold -> added.put(new ProjectionAnnotation(), fold));
        model.modifyAnnotations(removed.toArray(Annotation[]::new), added, resized.toArray(Annotation[]::new));
    }
}
