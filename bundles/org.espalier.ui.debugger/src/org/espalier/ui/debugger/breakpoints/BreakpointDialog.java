package org.espalier.ui.debugger.breakpoints;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.debug.protocol.HitCondition;
import org.espalier.ui.debug.settings.Form;
import org.espalier.ui.debugger.commands.FormDialog;
import org.espalier.ui.debugger.model.Answers;

/** Asks for what a breakpoint waits for, and for its instance, its condition and its hit count. */
final class BreakpointDialog extends FormDialog {
    private static final List<BreakpointSpec.Kind> KINDS = List.of(
            BreakpointSpec.Kind.PHASE, BreakpointSpec.Kind.PORT, BreakpointSpec.Kind.STATE, BreakpointSpec.Kind.TIME);

    private final BreakpointSpec given;
    private Combo kind;
    private Text model;
    private Text name;
    private Text instance;
    private Text condition;
    private Text hits;
    private BreakpointSpec result;

    BreakpointDialog(Shell parent, String title, BreakpointSpec given) {
        super(parent, title);
        this.given = given;
    }

    Optional<BreakpointSpec> ask() {
        return open() == OK ? Optional.of(result) : Optional.empty();
    }

    @Override
    protected void createFields() {
        if (given.kind() != BreakpointSpec.Kind.LINE) {
            kind = choice(
                    "Stop &when:",
                    List.of(
                            "a phase is entered",
                            "a message passes a port",
                            "a state variable changes",
                            "a time is reached"));
            kind.select(given.kind() == null ? 0 : KINDS.indexOf(given.kind()));
            name = text("&Name or time:", given.name(), "such as busy, or 12.5");
            model = text("&Model:", given.model(), "any");
        }
        instance =
                text("&Instance:", given.instance(), "all; or a path such as stage[1], in which * stands for anything");
        condition = text("&Condition:", given.condition(), "always; or such as queue.size() > 3");
        hits = text("&Hit count:", given.hitCondition(), "every hit; or 5, >= 5 or % 5");
    }

    @Override
    protected void okPressed() {
        BreakpointSpec subject = kind == null
                ? given
                : BreakpointSpec.on(KINDS.get(kind.getSelectionIndex()), model.getText(), name.getText());
        result = subject.in(instance.getText()).when(condition.getText(), hits.getText());
        if (HitCondition.parse(result.hitCondition()).isEmpty()) {
            complain(Answers.sentence(HitCondition.ADVICE));
        } else if (result.kind() == BreakpointSpec.Kind.TIME && !Form.TIME.accepts(result.name())) {
            complain("Give a time such as 12 or 0.5.");
        } else if (kind != null && result.name().isEmpty()) {
            complain("Give the name of the phase, the port or the variable.");
        } else {
            super.okPressed();
        }
    }
}
