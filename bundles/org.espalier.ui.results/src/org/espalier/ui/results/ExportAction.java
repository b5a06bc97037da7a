package org.espalier.ui.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.PlatformUI;
import org.espalier.ui.Icons;

/** Asks for a file, and saves an {@link Export} there. */
public final class ExportAction extends Action {
    /** What is exported: the project in whose folder the dialog starts, and the name that it suggests. */
    public record Subject(IProject project, String name) {}

    private final String extension;
    private final Supplier<Subject> subject;
    private final Supplier<Export> content;

    private ExportAction(
            String text, String icon, String extension, Supplier<Subject> subject, Supplier<Export> content) {
        super(text, Icons.of(ExportAction.class, icon));
        this.extension = extension;
        this.subject = subject;
        this.content = content;
    }

    public static ExportAction csv(Supplier<Subject> subject, Supplier<Export> content) {
        return new ExportAction("Export as CSV…", "export-csv", ".csv", subject, content);
    }

    public static ExportAction image(Supplier<Subject> subject, Supplier<Export> content) {
        return new ExportAction("Export as Image…", "export-image", ".png", subject, content);
    }

    @Override
    public void run() {
        FileDialog dialog = new FileDialog(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), SWT.SAVE);
        dialog.setText(getText().replace("…", ""));
        dialog.setOverwrite(true);
        dialog.setFilterExtensions(new String[] {"*" + extension});
        dialog.setFileName(subject.get().name() + extension);
        Optional.ofNullable(subject.get().project().getLocation())
                .map(IPath::toOSString)
                .ifPresent(dialog::setFilterPath);
        String chosen = dialog.open();
        if (chosen != null) {
            Export export = content.get();
            ICoreRunnable saving = monitor -> save(export, Path.of(chosen));
            Job.create("Exporting " + chosen, saving).schedule();
        }
    }

    private static void save(Export export, Path file) throws CoreException {
        try {
            export.save(file);
        } catch (IOException e) {
            throw new CoreException(Status.error("Cannot write " + file + ".", e));
        }
        for (IFile inWorkspace : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
            inWorkspace.refreshLocal(IResource.DEPTH_ZERO, null);
        }
    }
}
