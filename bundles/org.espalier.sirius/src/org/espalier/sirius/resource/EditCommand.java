package org.espalier.sirius.resource;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.AbstractCommand;
import org.espalier.diagram.editing.Operation;
import org.espalier.diagram.editing.Outcome;
import org.espalier.lang.ide.text.Edit;

/** Makes an operation's edits, in all the files that they reach or in none. */
public final class EditCommand extends AbstractCommand {
    private record Change(ModelResource resource, String before, String after) {}

    private final ModelResource origin;
    private final Outcome outcome;
    private List<Change> changes = List.of();

    public EditCommand(Shown at, Operation operation) {
        super("Edit " + at.diagram().subject().name());
        origin = at.resource();
        outcome = at.picture().outcomeOf(operation);
    }

    /** Why it cannot be executed. */
    public Optional<String> refusal() {
        return outcome instanceof Outcome.Refused refused
                ? Optional.of(refused.reason())
                : ((Outcome.Edited) outcome)
                        .edits().keySet().stream()
                                .flatMap(source -> origin.seen(source.name()).objectionToEditing(source).stream())
                                .findFirst();
    }

    @Override
    protected boolean prepare() {
        return refusal().isEmpty();
    }

    @Override
    public void execute() {
        changes = ((Outcome.Edited) outcome)
                .edits().entrySet().stream()
                        .map(edits -> new Change(
                                origin.seen(edits.getKey().name()),
                                edits.getKey().text(),
                                Edit.apply(edits.getValue(), edits.getKey().text())))
                        .toList();
        changes.forEach(change -> origin.addToSession(change.resource));
        redo();
    }

    @Override
    public void redo() {
        changes.forEach(change -> change.resource.root().setText(change.after));
        changes.forEach(change -> change.resource.drawings());
    }

    @Override
    public void undo() {
        changes.forEach(change -> change.resource.root().setText(change.before));
    }
}
