package org.espalier.ui.debugger.presentation;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.IAdapterFactory;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.espalier.ui.debugger.model.Answers;
import org.espalier.ui.debugger.model.Selection;
import org.espalier.ui.editor.assist.HoverValues;
import org.espalier.ui.editor.models.EditedText;

/** Gives the hover the value of a name, or of the selected expression, while a simulation is suspended in its text. */
public final class FrameValues implements IAdapterFactory {
    /** What may stand before a field's name: names and plain indices, but no call, which could take long. */
    private static final Pattern OWNERS =
            Pattern.compile("(?:[\\p{L}_][\\p{L}\\p{N}_]*+(?:\\[[\\p{L}\\p{N}_, ]++])*+\\.)*+$");

    @Override
    public <T> T getAdapter(Object viewer, Class<T> type) {
        HoverValues values = (text, word) -> valueAt((ITextViewer) viewer, text, word);
        return type.cast(values);
    }

    private static Optional<HoverValues.Value> valueAt(ITextViewer viewer, EditedText text, IRegion word) {
        Display display = PlatformUI.getWorkbench().getDisplay();
        return display.syncCall(Selection::frame)
                .filter(frame -> text.file().equals(frame.file()))
                .flatMap(frame -> {
                    String expression = expressionAt(word, display.syncCall(viewer::getSelectedRange), text.text());
                    return Answers.await(frame.evaluate(expression))
                            .map(value -> new HoverValues.Value(expression, value.getValueString()));
                });
    }

    private static String expressionAt(IRegion word, Point selected, String text) {
        if (word.getOffset() >= selected.x && word.getOffset() < selected.x + selected.y) {
            return text.substring(selected.x, selected.x + selected.y);
        }
        Matcher owners = OWNERS.matcher(text).region(text.lastIndexOf('\n', word.getOffset()) + 1, word.getOffset());
        return text.substring(owners.find() ? owners.start() : word.getOffset(), word.getOffset() + word.getLength());
    }
}
