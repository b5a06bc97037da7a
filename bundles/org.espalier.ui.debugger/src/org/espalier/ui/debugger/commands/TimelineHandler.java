package org.espalier.ui.debugger.commands;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.handlers.HandlerUtil;
import org.espalier.ui.debug.settings.Form;
import org.espalier.ui.debugger.timeline.Recording;
import org.espalier.ui.debugger.timeline.Timeline;
import org.espalier.ui.debugger.views.CausesView;

/** The commands that work on a trace as well as on a run. */
public final class TimelineHandler extends AbstractHandler {
    private static final Pattern EVENT = Pattern.compile("#\\s*(\\d{1,18})");

    private final Timeline timeline = Timeline.shared();
    private final Runnable listener = () -> setEnabled(null);

    public TimelineHandler() {
        timeline.addListener(listener);
    }

    @Override
    public void setEnabled(Object context) {
        setBaseEnabled(timeline.recording().isPresent());
    }

    @Override
    public void dispose() {
        timeline.removeListener(listener);
    }

    @Override
    public Object execute(ExecutionEvent event) {
        String id = event.getCommand().getId();
        switch (id.substring(id.lastIndexOf('.') + 1)) {
            case "goTo" ->
                timeline.recording().ifPresent(recording -> goTo(recording, HandlerUtil.getActiveShell(event)));
            case "why" ->
                CausesView.explain(HandlerUtil.getActiveWorkbenchWindow(event).getActivePage());
            case "earlier" -> timeline.window().extend(true);
            case "later" -> timeline.window().extend(false);
            default -> throw new IllegalArgumentException(id);
        }
        return null;
    }

    private static void goTo(Recording recording, Shell shell) {
        InputDialog dialog = new InputDialog(
                shell,
                "Go To",
                "A time such as 12.5, or the number of an event such as #42:",
                "",
                text -> Form.TIME.accepts(text.strip())
                                || EVENT.matcher(text.strip()).matches()
                        ? null
                        : "");
        if (dialog.open() == Window.OK) {
            Matcher event = EVENT.matcher(dialog.getValue().strip());
            if (event.matches()) {
                recording.goToEvent(Long.parseLong(event.group(1)));
            } else {
                recording.goToTime(new BigDecimal(dialog.getValue().strip().replace("_", "")));
            }
        }
    }
}
