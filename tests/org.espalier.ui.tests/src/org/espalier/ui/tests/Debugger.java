package org.espalier.ui.tests;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.commands.Command;
import org.eclipse.core.runtime.ISafeRunnable;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.debug.core.DebugException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IVariable;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialogWithToggle;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Item;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.debug.events.EventFilter;
import org.espalier.ui.ModelingPerspective;
import org.espalier.ui.debug.launcher.RunShortcut;
import org.espalier.ui.debugger.breakpoints.SimulationBreakpoint;
import org.espalier.ui.debugger.model.Selection;
import org.espalier.ui.debugger.model.SimulationFrame;
import org.espalier.ui.debugger.model.SimulationTarget;
import org.espalier.ui.debugger.model.SimulationVariable;
import org.espalier.ui.debugger.model.Suspension;
import org.espalier.ui.debugger.timeline.Timeline;

/** A simulation that is being debugged in the workbench, driven as its commands and views drive it. */
record Debugger(ITextEditor editor, SimulationTarget target) {
    private static final String COMMANDS = "org.espalier.ui.debugger.";

    /** Does what Debug As does, and waits for the first stop. */
    static Debugger start(ITextEditor editor) throws Exception {
        Debugger debugger = launch(editor, () -> new RunShortcut().launch(editor, ILaunchManager.DEBUG_MODE));
        debugger.awaitStopAfter(0);
        return debugger;
    }

    static Debugger launch(ITextEditor editor, Runnable launching) throws Exception {
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        Runs.end();
        PlatformUI.getWorkbench()
                .showPerspective(
                        IDebugUIConstants.ID_DEBUG_PERSPECTIVE, Workbench.page().getWorkbenchWindow());
        Workbench.page().showView(IDebugUIConstants.ID_DEBUG_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
        // The platform asks a moment after a stop, when a short test may have left the perspective again.
        InstanceScope.INSTANCE
                .getNode(IDebugUIConstants.PLUGIN_ID)
                .put(IDebugUIConstants.PLUGIN_ID + ".switch_perspective_on_suspend", MessageDialogWithToggle.NEVER);
        launching.run();
        Workbench.await("a debug target", () -> manager.getDebugTargets().length > 0);
        return new Debugger(editor, (SimulationTarget) manager.getDebugTargets()[0]);
    }

    /** Ends all runs, and puts the workbench back as other tests expect it. */
    static void clear() throws Exception {
        Runs.end();
        for (SimulationBreakpoint breakpoint : SimulationBreakpoint.all()) {
            breakpoint.delete();
        }
        Timeline.shared().show(Optional.empty());
        Timeline.shared().window().setFilter(EventFilter.ALL);
        PlatformUI.getWorkbench()
                .showPerspective(ModelingPerspective.ID, Workbench.page().getWorkbenchWindow());
        Stream.of(Workbench.page().getViewReferences())
                .filter(view -> view.getId().startsWith(COMMANDS))
                .forEach(Workbench.page()::hideView);
    }

    static void execute(String command) throws Exception {
        executeById(COMMANDS + command);
    }

    private static void executeById(String id) throws Exception {
        Command found =
                PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(id);
        IHandlerService handlers = Workbench.page().getWorkbenchWindow().getService(IHandlerService.class);
        Workbench.await(id + " to be enabled", () -> {
            found.setEnabled(handlers.getCurrentState());
            return found.isEnabled();
        });
        handlers.executeCommand(id, null);
    }

    /** The controls of a class in a view, which is brought to the front. */
    static <T extends Control> List<T> controls(String view, Class<T> type) throws PartInitException {
        return Controls.all(Controls.of(Workbench.page().showView(view)), type);
    }

    /** Fills the text fields of the dialog that is about to open, and presses OK. */
    static void answer(String... texts) {
        Display display = Display.getCurrent();
        display.timerExec(
                50,
                () -> Stream.of(display.getShells())
                        .filter(shell -> shell.getData() instanceof Dialog
                                && shell.isVisible()
                                && Controls.all(shell, Text.class).size() >= texts.length
                                && shell.getDefaultButton() != null)
                        .findFirst()
                        .ifPresentOrElse(
                                dialog -> {
                                    IntStream.range(0, texts.length)
                                            .forEach(index -> Controls.all(dialog, Text.class)
                                                    .get(index)
                                                    .setText(texts[index]));
                                    Controls.click(dialog.getDefaultButton());
                                },
                                () -> answer(texts)));
    }

    static void click(Control control, Item row) {
        Event click = new Event();
        click.item = row;
        control.notifyListeners(SWT.Selection, click);
    }

    /** Waits for the stop that an action leads to. */
    Debugger after(ISafeRunnable action) throws Exception {
        long before = here().number();
        action.run();
        awaitStopAfter(before);
        return this;
    }

    Debugger run(String command) throws Exception {
        return after(() -> execute(command));
    }

    /** One of the platform's buttons, such as {@code Resume}. */
    Debugger press(String button) throws Exception {
        return after(() -> pressAndGoOn(button));
    }

    static void pressAndGoOn(String button) throws Exception {
        executeById("org.eclipse.debug.ui.commands." + button);
    }

    Suspension here() {
        return target.thread().suspension().orElseThrow();
    }

    /** Such as {@code 3 external of stage[0]: Server | queue.add(job)}, with the line that the editor has selected. */
    String where() throws Exception {
        SimulationFrame top = here().frames().get(0);
        Workbench.awaitEquals(
                top.getLineNumber(),
                () -> ((ITextSelection) editor.getSelectionProvider().getSelection()).getStartLine() + 1);
        return here().moment().time() + " " + top.getName() + " | "
                + Models.document(editor)
                        .get()
                        .lines()
                        .toList()
                        .get(top.getLineNumber() - 1)
                        .strip();
    }

    SimulationVariable variable(String name) throws DebugException {
        for (IVariable variable : Selection.frame().orElseThrow().getVariables()) {
            if (variable.getName().equals(name)) {
                return (SimulationVariable) variable;
            }
        }
        throw new AssertionError("no variable " + name);
    }

    String value(String expression) {
        return Selection.frame().orElseThrow().evaluate(expression).join().getValueString();
    }

    /** Toggles the breakpoint of the line that has some words. */
    static Optional<SimulationBreakpoint> toggle(ITextEditor editor, String words) throws Exception {
        List<SimulationBreakpoint> before = SimulationBreakpoint.all();
        Workbench.page().activate(editor);
        editor.selectAndReveal(Models.document(editor).get().indexOf(words), 0);
        ISelection caret = editor.getSelectionProvider().getSelection();
        DebugUITools.getToggleBreakpointsTargetManager()
                .getToggleBreakpointsTarget(editor, caret)
                .toggleLineBreakpoints(editor, caret);
        Workbench.await("the breakpoint", () -> SimulationBreakpoint.all().size() != before.size());
        return SimulationBreakpoint.all().stream()
                .filter(each -> !before.contains(each))
                .findFirst();
    }

    void awaitStopAfter(long number) throws Exception {
        Workbench.await(
                "a stop after the stop " + number,
                () -> target.thread()
                        .suspension()
                        .filter(here -> here.number() > number)
                        .isPresent());
        Workbench.await(
                "the Debug view to select the stop " + here().number(),
                () -> here().frames().get(0) == DebugUITools.getDebugContext());
    }
}
