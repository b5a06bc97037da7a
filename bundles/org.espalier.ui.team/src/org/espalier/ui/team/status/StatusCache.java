package org.espalier.ui.team.status;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jgit.api.errors.GitAPIException;
import org.eclipse.jgit.api.errors.JGitInternalException;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;

/**
 * The status of the projects that are on display, kept up to date in the background. Git may also be run outside the
 * IDE, so coming back to the window counts as a change.
 */
final class StatusCache implements IResourceChangeListener, IWindowListener {
    private static final int SETTLING_MILLIS = 150;
    private static final int RELEVANT = ~(IResourceDelta.MARKERS | IResourceDelta.SYNC);

    private final Map<IProject, Optional<ProjectStatus>> known = new ConcurrentHashMap<>();
    private final Set<IProject> stale = ConcurrentHashMap.newKeySet();
    private final Job reader = Job.createSystem("Reading the Git status", (ICoreRunnable) this::readStale);
    private final Runnable onChange;

    StatusCache(Runnable onChange) {
        this.onChange = onChange;
        reader.setPriority(Job.DECORATE);
    }

    void connect() {
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
        PlatformUI.getWorkbench().addWindowListener(this);
    }

    void disconnect() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
        PlatformUI.getWorkbench().removeWindowListener(this);
        reader.cancel();
    }

    /** What is known, without waiting. */
    Optional<ProjectStatus> of(IProject project) {
        Optional<ProjectStatus> status = known.putIfAbsent(project, Optional.empty());
        if (status == null) {
            invalidate(List.of(project));
        }
        return known.getOrDefault(project, Optional.empty());
    }

    void invalidateAll() {
        invalidate(known.keySet());
    }

    private void invalidate(Collection<IProject> projects) {
        if (!projects.isEmpty()) {
            stale.addAll(projects);
            reader.schedule(SETTLING_MILLIS);
        }
    }

    private void readStale(IProgressMonitor monitor) {
        boolean changed = false;
        for (IProject project : List.copyOf(stale)) {
            if (monitor.isCanceled()) {
                return;
            }
            stale.remove(project);
            if (project.isAccessible()) {
                Optional<ProjectStatus> status = read(project);
                changed |= !status.equals(known.put(project, status));
            } else {
                known.remove(project);
            }
        }
        if (changed) {
            onChange.run();
        }
    }

    /** A repository that cannot be read just now has no decorations. A command on it tells the user why. */
    private static Optional<ProjectStatus> read(IProject project) {
        try {
            return ProjectStatus.read(project);
        } catch (IOException | GitAPIException | JGitInternalException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        invalidate(Stream.of(event.getDelta().getAffectedChildren())
                .filter(StatusCache::isRelevant)
                .map(delta -> delta.getResource().getProject())
                .filter(known::containsKey)
                .toList());
    }

    private static boolean isRelevant(IResourceDelta delta) {
        return delta.getKind() != IResourceDelta.CHANGED
                || (delta.getFlags() & RELEVANT) != 0
                || Stream.of(delta.getAffectedChildren()).anyMatch(StatusCache::isRelevant);
    }

    @Override
    public void windowActivated(IWorkbenchWindow window) {
        invalidateAll();
    }

    @Override
    public void windowDeactivated(IWorkbenchWindow window) {}

    @Override
    public void windowClosed(IWorkbenchWindow window) {}

    @Override
    public void windowOpened(IWorkbenchWindow window) {}
}
