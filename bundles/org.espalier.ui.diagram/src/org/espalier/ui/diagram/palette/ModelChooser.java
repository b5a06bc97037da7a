package org.espalier.ui.diagram.palette;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.widgets.Shell;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.editing.Operation;
import org.espalier.lang.base.BuiltInSources;
import org.espalier.lang.base.ModelBase;
import org.espalier.ui.Background;
import org.espalier.ui.diagram.session.Session;
import org.espalier.ui.editor.models.EditedText;

/** Asks which model is to become a component. */
final class ModelChooser {
    private ModelChooser() {}

    static void instantiate(Session session, ItemId parent) {
        EditedText text = EditedText.of(session.editor());
        Shell shell = session.editor().getSite().getShell();
        Background.ask(
                "Listing the models",
                () -> text.ask((base, source) -> namesIn(base)),
                names -> Chooser.ask(shell, "Existing Model", "Choose the model", names, ModelChooser::labelOf)
                        .ifPresent(model -> session.editing().perform(new Operation.Instantiate(model, parent))));
    }

    private static List<String> namesIn(ModelBase base) {
        return Stream.concat(base.sources().stream(), BuiltInSources.all().stream())
                .flatMap(source -> base.models(source).stream())
                .map(ModelBase::qualifiedName)
                .toList();
    }

    /** The model's own name comes first, since that is what users type. */
    private static String labelOf(String fullName) {
        return fullName.replaceFirst("(.*)\\.(.*)", "$2 – $1");
    }
}
