package org.espalier.ui.editor.models;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.checking.Finding;
import org.espalier.lang.ide.checking.LiveModelBase;
import org.espalier.ui.workspace.ProjectSources;

/**
 * A project's texts at one moment, with the model base that the project keeps from one edit to the next. Nothing here
 * may be asked on the UI thread.
 */
public final class ProjectModels {
    private record Saved(long stamp, long time, String text) {}

    private static final Map<IProject, LiveModelBase> BASES = new ConcurrentHashMap<>();
    private static final Map<IFile, Saved> SAVED = new ConcurrentHashMap<>();

    private final LiveModelBase base;
    private final Map<IFile, SourceText> byFile;
    private final List<SourceText> sources;

    private ProjectModels(LiveModelBase base, Map<IFile, SourceText> byFile) {
        this.base = base;
        this.byFile = byFile;
        sources = List.copyOf(byFile.values());
    }

    /** Reads only the files that have changed. */
    public static ProjectModels of(IProject project) throws CoreException {
        Map<IFile, SourceText> byFile =
                ProjectSources.read(project, ProjectModels::savedText).byFile();
        return new ProjectModels(BASES.computeIfAbsent(project, unused -> new LiveModelBase()), byFile);
    }

    /** Drops what is kept of a file, or of a project and its files. */
    public static void forget(IResource resource) {
        if (resource instanceof IProject project) {
            BASES.remove(project);
            SAVED.keySet().removeIf(file -> file.getProject().equals(project));
        } else if (resource instanceof IFile file) {
            SAVED.remove(file);
        }
    }

    /** The files of the project and of those that it references. */
    public Map<IFile, SourceText> byFile() {
        return byFile;
    }

    /** The answer must hold no element of the model. */
    public <T> T ask(Function<ModelBase, T> question) {
        return base.ask(sources, question);
    }

    public List<Finding> check(IFile file) {
        return base.check(sources, byFile.get(file));
    }

    /** The same with another text for one of the files. */
    public ProjectModels with(IFile file, String text) {
        Map<IFile, SourceText> changed = new LinkedHashMap<>(byFile);
        changed.put(file, new SourceText(byFile.get(file).name(), text));
        return new ProjectModels(base, changed);
    }

    private static String savedText(IFile file) throws CoreException {
        long stamp = file.getModificationStamp();
        long time = file.getLocalTimeStamp();
        Saved saved = SAVED.get(file);
        if (saved == null || saved.stamp != stamp || saved.time != time) {
            saved = new Saved(stamp, time, file.readString());
            SAVED.put(file, saved);
        }
        return saved.text;
    }
}
