package org.espalier.ui.diagram;

import java.io.IOException;
import java.nio.file.Files;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.espalier.diagram.drawing.Picture;
import org.espalier.diagram.export.ImageFormat;

/** Writes the picture that is shown to a file that the user chooses. */
final class ImageExport {
    private ImageExport() {}

    static void ask(Shell shell, Picture picture) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Export Diagram");
        dialog.setFilterExtensions(Stream.of(ImageFormat.values())
                .map(format -> "*." + format.extension())
                .toArray(String[]::new));
        dialog.setFileName(picture.title() + "." + ImageFormat.SVG.extension());
        dialog.setOverwrite(true);
        String name = dialog.open();
        if (name == null) {
            return;
        }
        ImageFormat.of(name)
                .ifPresentOrElse(
                        format -> Job.create(
                                        "Exporting a diagram", (ICoreRunnable) monitor -> write(picture, format, name))
                                .schedule(),
                        () -> MessageDialog.openError(shell, dialog.getText(), "The name must end in .svg or .png."));
    }

    private static void write(Picture picture, ImageFormat format, String name) throws CoreException {
        try {
            Files.write(java.nio.file.Path.of(name), format.write(picture));
        } catch (IOException e) {
            throw new CoreException(Status.error("Cannot write " + name + ": " + e.getMessage(), e));
        }
    }
}
