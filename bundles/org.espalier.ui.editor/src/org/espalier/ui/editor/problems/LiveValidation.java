package org.espalier.ui.editor.problems;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.ITextFileBufferManager;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;

/** Keeps the problems of all models up to date for as long as the workbench runs. */
public final class LiveValidation implements IStartup, IWorkbenchListener {
    private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
    private final ITextFileBufferManager buffers = FileBuffers.getTextFileBufferManager();
    private final ValidationJob job = ValidationJob.INSTANCE;
    private final FileWatcher fileWatcher = new FileWatcher(job);
    private final TypingWatcher typingWatcher = new TypingWatcher(job);

    @Override
    public void earlyStartup() {
        PlatformUI.getWorkbench().addWorkbenchListener(this);
        workspace.addResourceChangeListener(fileWatcher, IResourceChangeEvent.POST_CHANGE);
        buffers.addFileBufferListener(typingWatcher);
        // The editors of the last session are already open.
        for (IFileBuffer buffer : buffers.getFileBuffers()) {
            typingWatcher.bufferCreated(buffer);
        }
        for (IFileBuffer buffer : buffers.getFileStoreFileBuffers()) {
            typingWatcher.bufferCreated(buffer);
        }
        for (IProject project : workspace.getRoot().getProjects()) {
            job.request(new ProjectCheck(project));
        }
    }

    @Override
    public boolean preShutdown(IWorkbench workbench, boolean forced) {
        return true;
    }

    @Override
    public void postShutdown(IWorkbench workbench) {
        buffers.removeFileBufferListener(typingWatcher);
        workspace.removeResourceChangeListener(fileWatcher);
        job.cancel();
    }
}
