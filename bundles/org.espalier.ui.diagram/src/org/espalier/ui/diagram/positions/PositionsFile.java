package org.espalier.ui.diagram.positions;

import java.nio.charset.StandardCharsets;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.espalier.diagram.layout.Positions;

/** The file of positions beside a model's. It is written in the background, and exists only while it has something to say. */
public final class PositionsFile {
    private final IFile file;
    private final Job writing = Job.create("Saving positions", (ICoreRunnable) this::flush);
    private volatile Positions latest = Positions.NONE;
    private volatile long ownStamp = Long.MIN_VALUE;

    private PositionsFile(IFile file) {
        this.file = file;
        writing.setRule(file.getParent());
    }

    public static PositionsFile beside(IFile model) {
        return new PositionsFile(fileIn(model.getParent(), model.getName()));
    }

    /** The file for a model's file of some name in a folder. */
    static IFile fileIn(IContainer folder, String modelFile) {
        return folder.getFile(IPath.forPosix(Positions.fileNameFor(modelFile)));
    }

    IFile file() {
        return file;
    }

    /** The file is a few lines long, so the UI thread may read it. */
    public Positions read() throws CoreException, Positions.UnreadableException {
        return file.exists() ? Positions.parse(file.getName(), file.readString()) : Positions.NONE;
    }

    public void write(Positions positions) {
        latest = positions;
        writing.schedule();
    }

    public boolean isChangedByOthersIn(IResourceDelta delta) {
        return delta.findMember(file.getFullPath()) != null && file.getModificationStamp() != ownStamp;
    }

    private void flush(IProgressMonitor monitor) throws CoreException {
        // As one operation, so that listeners hear of it only once the stamp is known.
        ICoreRunnable replacing = unused -> {
            if (latest.equals(Positions.NONE)) {
                file.delete(IResource.KEEP_HISTORY, null);
            } else if (file.getParent().isAccessible()) {
                file.write(latest.text().getBytes(StandardCharsets.UTF_8), false, false, true, null);
            }
            ownStamp = file.getModificationStamp();
        };
        file.getWorkspace().run(replacing, file.getParent(), IWorkspace.AVOID_UPDATE, monitor);
    }
}
