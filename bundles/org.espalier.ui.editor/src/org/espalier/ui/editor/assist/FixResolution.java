package org.espalier.ui.editor.assist;

import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.graphics.Image;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.espalier.lang.ide.fixes.Fix;
import org.espalier.lang.ide.fixes.QuickFixes;
import org.espalier.lang.ide.text.Range;
import org.espalier.ui.Background;
import org.espalier.ui.editor.editing.Edits;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.editor.models.KindIcons;
import org.espalier.ui.editor.navigation.Opening;

/** A quick fix of the text. It edits in an editor, where it can be undone. */
record FixResolution(Fix fix, EditedText origin) implements Resolution {
    static List<FixResolution> at(EditedText text, Range range) {
        return Background.await(() -> text.ask((base, source) -> QuickFixes.at(base, source, range))).stream()
                .flatMap(List::stream)
                .map(fix -> new FixResolution(fix, text))
                .toList();
    }

    @Override
    public void run(IMarker marker) {
        apply(origin.document());
    }

    @Override
    public void apply(IDocument document) {
        IWorkbenchPage page =
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
        Opening.editorOf(page, origin, fix.source().name()).ifPresent(editor -> {
            boolean elsewhere = EditedText.of(editor).document() != origin.document();
            Edits.apply(editor, fix.source().text(), List.of(fix.edit()));
            if (elsewhere) {
                String added = fix.edit().text();
                editor.selectAndReveal(
                        fix.edit().range().start() + added.indexOf(added.strip()),
                        added.strip().length());
            }
        });
    }

    @Override
    public String getLabel() {
        return fix.title();
    }

    @Override
    public Image getImage() {
        return KindIcons.of(fix.kind());
    }
}
