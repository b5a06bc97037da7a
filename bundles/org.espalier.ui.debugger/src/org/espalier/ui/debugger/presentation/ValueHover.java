package org.espalier.ui.debugger.presentation;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.editors.text.EditorsUI;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.ide.text.Words;
import org.espalier.ui.debugger.model.Answers;
import org.espalier.ui.debugger.model.Selection;
import org.espalier.ui.debugger.model.SimulationFrame;
import org.espalier.ui.editor.models.Background;
import org.espalier.ui.editor.models.EditedText;

/** Shows the value of the name under the mouse, or of the selected expression, while a simulation is suspended. */
public final class ValueHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    private static final int MOST_LINES = 3;
    /** What may stand before a field's name: names and plain indices, but no call, which could take long. */
    private static final Pattern OWNERS =
            Pattern.compile("(?:[\\p{L}_][\\p{L}\\p{N}_]*+(?:\\[[\\p{L}\\p{N}_, ]++])*+\\.)*+$");

    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        Range word = Words.around(viewer.getDocument().get(), offset);
        return new Region(word.start(), word.length());
    }

    @Override
    public String getHoverInfo2(ITextViewer viewer, IRegion region) {
        IDocument document = viewer.getDocument();
        Display display = PlatformUI.getWorkbench().getDisplay();
        Optional<SimulationFrame> frame = display.syncCall(Selection::frame);
        if (document == null || region.getLength() == 0 || frame.isEmpty()) {
            return null;
        }
        EditedText text = EditedText.of(document);
        Point selected = display.syncCall(viewer::getSelectedRange);
        String expression = region.getOffset() >= selected.x && region.getOffset() < selected.x + selected.y
                ? text.text().substring(selected.x, selected.x + selected.y)
                : chainEndingWith(region, text.text());
        return text.file().equals(frame.get().file())
                ? Background.await(() -> Answers.await(frame.get().evaluate(expression)))
                        .flatMap(answer -> answer)
                        .map(value -> "<b>" + escaped(expression) + "</b> = " + escaped(value.getValueString()))
                        .orElse(null)
                : null;
    }

    @Deprecated
    @Override
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return parent -> new DefaultInformationControl(parent, EditorsUI.getTooltipAffordanceString()) {
            /** Beside another hover, the editor gives each all the room that it may take. */
            @Override
            public Point computeSizeConstraints(int widthInChars, int heightInChars) {
                return super.computeSizeConstraints(widthInChars, Math.min(heightInChars, MOST_LINES));
            }
        };
    }

    private static String chainEndingWith(IRegion word, String text) {
        Matcher owners = OWNERS.matcher(text).region(text.lastIndexOf('\n', word.getOffset()) + 1, word.getOffset());
        return text.substring(owners.find() ? owners.start() : word.getOffset(), word.getOffset() + word.getLength());
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
    }
}
