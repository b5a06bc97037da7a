package org.espalier.ui.results.study;

import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.FileEditorInput;
import org.espalier.ui.Pages;
import org.espalier.ui.debug.running.Run;
import org.espalier.ui.debug.running.RunObserver;
import org.espalier.ui.debug.settings.Field;

/** Reports a study's progress, opens its results, and makes the workspace see them as they grow. */
public final class StudyObserver implements RunObserver {
    private static final Pattern PROGRESS = Pattern.compile("progress: ((\\d+) of (\\d+) runs.*)");

    private final AtomicBoolean opened = new AtomicBoolean();

    @Override
    public void started(Run run) {
        Job showing = Job.createSystem("Showing the results", (ICoreRunnable) monitor -> show(run));
        run.errors()
                .tap(errors -> errors.lines()
                        .map(PROGRESS::matcher)
                        .filter(Matcher::matches)
                        .forEach(progress -> {
                            run.report(Double.parseDouble(progress.group(2))
                                    / Math.max(1, Double.parseDouble(progress.group(3))));
                            run.report(progress.group(1));
                            showing.schedule();
                        }));
    }

    private void show(Run run) throws CoreException {
        IProject project = run.project();
        if (!project.isAccessible()) {
            return;
        }
        Path folder = project.getLocation()
                .toPath()
                .resolve(run.settings().expanded(Field.RESULTS).get(0));
        for (IFile manifest : project.getWorkspace()
                .getRoot()
                .findFilesForLocationURI(
                        folder.resolve(Study.MANIFEST).normalize().toUri())) {
            manifest.getParent().refreshLocal(IResource.DEPTH_ONE, null);
            if (manifest.exists() && !opened.getAndSet(true)) {
                Pages.post(page -> page.openEditor(
                        new FileEditorInput(manifest),
                        StudyEditor.ID,
                        true,
                        IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID));
            }
        }
    }
}
