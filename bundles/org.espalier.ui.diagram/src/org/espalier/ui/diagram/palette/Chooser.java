package org.espalier.ui.diagram.palette;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;

/** Asks for one of some things, in a list that typing narrows. */
public final class Chooser {
    private Chooser() {}

    public static <T> Optional<T> ask(
            Shell shell, String title, String question, List<T> things, Function<T, String> label) {
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(
                shell, LabelProvider.createTextProvider(thing -> label.apply(things.get(things.indexOf(thing)))));
        dialog.setTitle(title);
        dialog.setMessage(question + " (* stands for any text):");
        dialog.setHelpAvailable(false);
        dialog.setElements(things.toArray());
        return dialog.open() == Window.OK
                ? Optional.of(things.get(things.indexOf(dialog.getFirstResult())))
                : Optional.empty();
    }
}
