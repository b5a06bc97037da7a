package org.espalier.ui.debugger.commands;

import java.nio.charset.StandardCharsets;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.IDE;
import org.espalier.debug.protocol.SimulationServer;
import org.espalier.lang.ide.text.Words;
import org.espalier.ui.Background;
import org.espalier.ui.Failures;
import org.espalier.ui.debugger.model.Answers;
import org.espalier.ui.debugger.model.SimulationFrame;
import org.espalier.ui.editor.models.ModelEditors;
import org.espalier.ui.workspace.ModelFiles;

/** Saves the inputs and outputs of the run so far as a model test, in a new file of its project. */
public final class SaveTestHandler extends SuspendedHandler {
    @Override
    void execute(SimulationFrame frame, String command, ExecutionEvent event) {
        IProject project = frame.target().project();
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
        InputDialog dialog = new InputDialog(
                HandlerUtil.getActiveShell(event),
                "Save as Test",
                "The name of the test and of its file:",
                "RecordedRun",
                name -> {
                    if (!Words.isName(name)) {
                        return "A name is one word of letters and digits.";
                    }
                    return fileFor(name, project).exists()
                            ? fileFor(name, project).getName() + " exists already."
                            : null;
                });
        if (dialog.open() == Window.OK) {
            Answers.use(
                    frame.target().ask(server -> server.test(new SimulationServer.Name(dialog.getValue()))),
                    test -> save(test.text(), fileFor(dialog.getValue(), project), page),
                    Answers.complaint("Cannot Save as Test"));
        }
    }

    private static IFile fileFor(String name, IProject project) {
        return project.getFile(name + "." + ModelFiles.EXTENSION);
    }

    private static void save(String text, IFile file, IWorkbenchPage page) {
        Job.create("Saving " + file.getName(), (ICoreRunnable) monitor -> {
                    file.create(text.getBytes(StandardCharsets.UTF_8), false, false, monitor);
                    Background.onUiThread(() -> open(file, page));
                })
                .schedule();
    }

    private static void open(IFile file, IWorkbenchPage page) {
        try {
            IDE.openEditor(page, file, ModelEditors.EDITOR_ID);
        } catch (PartInitException e) {
            Failures.show(e);
        }
    }
}
