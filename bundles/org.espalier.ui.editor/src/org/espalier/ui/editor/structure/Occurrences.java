package org.espalier.ui.editor.structure;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.State;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.espalier.lang.ide.names.References;
import org.espalier.lang.ide.text.Range;
import org.espalier.ui.Background;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.editor.models.Follower;

/** Highlights the names in the file that mean what the one at the caret does. */
public final class Occurrences extends FollowingReconciler<List<Range>> {
    public static final String TYPE = "org.eclipse.ui.genericeditor.text";

    private static final String TOGGLE = "org.eclipse.ui.genericeditor.togglehighlight";
    private static final long PAUSE_MILLISECONDS = 250;

    private Annotation[] shown = {};

    @Override
    Follower<List<Range>> follow(ITextViewer viewer) {
        Follower<List<Range>> follower = new Follower<>(
                viewer, PAUSE_MILLISECONDS, edited -> question(viewer, edited), ranges -> show(viewer, ranges));
        viewer.getTextWidget()
                .addCaretListener(event -> Background.onUiThread(() -> {
                    if (viewer.getTextWidget() != null) {
                        follower.refresh();
                    }
                }));
        return follower;
    }

    private static Background.Question<List<Range>> question(ITextViewer viewer, EditedText edited) {
        State wanted = PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getCommand(TOGGLE)
                .getState(RegistryToggleState.STATE_ID);
        int caret = viewer.getSelectedRange().x;
        if (Boolean.FALSE.equals(wanted.getValue()) || caret < 0) {
            return List::of;
        }
        return () -> edited.ask((base, source) -> References.alike(base, source, caret));
    }

    private void show(ITextViewer viewer, List<Range> ranges) {
        if (viewer instanceof ISourceViewer source
                && source.getAnnotationModel() instanceof IAnnotationModelExtension model) {
            Map<Annotation, Position> added = new HashMap<>();
            ranges.forEach(
                    range -> added.put(new Annotation(TYPE, false, null), new Position(range.start(), range.length())));
            model.replaceAnnotations(shown, added);
            shown = added.keySet().toArray(Annotation[]::new);
        }
    }
}
