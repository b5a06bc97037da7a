package org.espalier.ui.editor.assist;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.ui.editors.text.EditorsUI;
import org.espalier.lang.ide.names.Description;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.ide.text.Words;
import org.espalier.ui.Background;
import org.espalier.ui.editor.models.EditedText;

/** Shows the declaration, the type and the doc comment of the name under the mouse, below its value in a run. */
public final class ModelHover implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        Range word = Words.around(viewer.getDocument().get(), offset);
        return new Region(word.start(), word.length());
    }

    @Override
    public String getHoverInfo2(ITextViewer viewer, IRegion region) {
        IDocument document = viewer.getDocument();
        if (document == null || region.getLength() == 0) {
            return null;
        }
        EditedText text = EditedText.of(document);
        // It is null until the debugger is first used.
        HoverValues values = Platform.getAdapterManager().getAdapter(viewer, HoverValues.class);
        return Background.await(() -> Stream.concat(
                                Stream.ofNullable(values)
                                        .flatMap(known -> known.at(text, region).stream())
                                        .map(DescriptionHtml::of),
                                text.ask((base, source) -> Description.at(base, source, region.getOffset())).stream()
                                        .map(DescriptionHtml::of))
                        .collect(Collectors.joining("<br><br>")))
                .filter(html -> !html.isEmpty())
                .orElse(null);
    }

    @Deprecated
    @Override
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return getHoverInfo2(viewer, region);
    }

    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return parent -> new DefaultInformationControl(parent, EditorsUI.getTooltipAffordanceString());
    }
}
