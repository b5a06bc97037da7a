package org.espalier.ui.editor.navigation;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.ide.text.Words;
import org.espalier.ui.editor.models.ModelEditors;

/** Makes each name a link to its declaration. Which that is, is worked out in the background once the link is followed. */
public final class DeclarationLinks extends AbstractHyperlinkDetector {
    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        ITextEditor editor = getAdapter(ITextEditor.class);
        if (editor == null || !ModelEditors.isModelEditor(editor)) {
            return null;
        }
        return Words.nameAt(viewer.getDocument().get(), region.getOffset())
                .map(name -> new IHyperlink[] {new Link(editor, name)})
                .orElse(null);
    }

    static void follow(ITextEditor editor, int offset) {
        ModelEditors.withSymbolAt(
                editor, offset, (text, symbol) -> Opening.show(editor.getSite().getPage(), text, symbol.place()));
    }

    private record Link(ITextEditor editor, Range name) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(name.start(), name.length());
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public void open() {
            follow(editor, name.start());
        }
    }
}
