package org.espalier.ui.results;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.espalier.runner.output.AtomicFiles;
import org.espalier.ui.Icons;

/** Asks for a file, and saves an {@link Export} there. */
public final class ExportAction extends Action {
    /** What is exported: the project in whose folder the dialog starts, and the name that it suggests. */
    public record Subject(Optional<IProject> project, String name) {
        public Subject(IProject project, String name) {
            this(Optional.of(project), name);
        }
    }

    /** A kind of file, by the extension of its name. */
    public record Format(String extension, Supplier<Export> content) {}

    private final Supplier<Subject> subject;
    private final List<Format> formats;

    /** The first format is the one that is suggested. */
    public ExportAction(String text, ImageDescriptor icon, Supplier<Subject> subject, List<Format> formats) {
        super(text, icon);
        this.subject = subject;
        this.formats = formats;
    }

    public static ExportAction csv(Supplier<Subject> subject, Supplier<Export> content) {
        return new ExportAction(
                "Export as CSV…",
                Icons.of(ExportAction.class, "export-csv"),
                subject,
                List.of(new Format("csv", content)));
    }

    public static ExportAction image(Supplier<Subject> subject, Supplier<Export> content) {
        return new ExportAction(
                "Export as Image…",
                Icons.of(ExportAction.class, "export-image"),
                subject,
                List.of(new Format("png", content)));
    }

    @Override
    public void run() {
        FileDialog dialog = new FileDialog(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), SWT.SAVE);
        dialog.setText(getText().replace("…", ""));
        dialog.setOverwrite(true);
        dialog.setFilterExtensions(
                formats.stream().map(format -> "*." + format.extension).toArray(String[]::new));
        dialog.setFileName(subject.get().name + "." + formats.get(0).extension);
        subject.get().project.map(IProject::getLocation).map(IPath::toOSString).ifPresent(dialog::setFilterPath);
        String chosen = dialog.open();
        if (chosen != null) {
            saveAs(Path.of(chosen), dialog.getParent());
        }
    }

    /** Of several formats, the file's name says which. */
    public void saveAs(Path file, Shell shell) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        Optional<Export> export = formats.stream()
                .filter(format -> formats.size() == 1 || name.endsWith("." + format.extension))
                .findFirst()
                .map(format -> format.content.get());
        if (export.isPresent()) {
            Job.create("Exporting " + file, (ICoreRunnable) monitor -> save(export.get(), file))
                    .schedule();
        } else {
            MessageDialog.openError(
                    shell,
                    "Nothing Was Exported",
                    formats.stream()
                            .map(Format::extension)
                            .collect(Collectors.joining(" or .", "The name must end in .", ".")));
        }
    }

    private static void save(Export export, Path file) throws CoreException {
        try {
            AtomicFiles.replace(file, export);
        } catch (IOException e) {
            throw new CoreException(Status.error("Cannot write " + file + ".", e));
        }
        for (IFile inWorkspace : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
            inWorkspace.refreshLocal(IResource.DEPTH_ZERO, null);
        }
    }
}
