package org.espalier.sirius.resource;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.ui.workspace.ModelFiles;
import org.espalier.ui.workspace.ProjectSources;

/** A project's model base as one Sirius session sees it: with that session's texts, and the saved ones of all other files. */
final class SessionBase {
    private final ModelResource first;
    private final ResourceSet resources;
    private final ModelBase base = ModelBase.of(List.of());
    private final Map<String, SourceText> lastParsed = new HashMap<>();
    private List<SourceText> texts = List.of();
    private List<SourceText> broken = List.of();
    private long time = -1;
    private long revision;

    /** @param first any resource of the project */
    SessionBase(ModelResource first) {
        this.first = first;
        this.resources = first.getResourceSet();
    }

    /** A number that changes with any of the texts. */
    synchronized long revision() {
        long now = TextClock.now();
        if (time < 0 || time != now && !TextClock.isHeld()) {
            read().filter(next -> !next.equals(texts)).ifPresent(this::update);
            time = now;
        }
        return revision;
    }

    /** Here a text with a syntax error gives way to its last one without, so that no diagram loses what it takes from it. */
    synchronized <T> T askLastParsed(Function<ModelBase, T> question) {
        revision();
        return question.apply(base);
    }

    synchronized <T> T askCurrent(Function<ModelBase, T> question) {
        return askLastParsed(unused -> base.withDrafts(broken, () -> question.apply(base)));
    }

    private void update(List<SourceText> next) {
        base.update(next);
        broken = next.stream().filter(source -> !base.parses(source)).toList();
        next.stream().filter(base::parses).forEach(source -> lastParsed.put(source.name(), source));
        base.update(next.stream()
                .map(source -> lastParsed.getOrDefault(source.name(), source))
                .toList());
        texts = next;
        revision++;
    }

    /** Empty if the files cannot be read just now. One outside the workspace is a model base by itself. */
    private Optional<List<SourceText>> read() {
        Optional<IProject> project = first.project();
        if (project.isEmpty()) {
            return Optional.of(Sources.isLibrary(first.source().name()) ? List.of() : List.of(first.source()));
        }
        List<SourceText> sources = new ArrayList<>();
        try {
            for (IFile file : ModelFiles.seenBy(project.get())) {
                sources.add(new SourceText(ProjectSources.nameOf(file, project.get()), textOf(file)));
            }
            return Optional.of(sources);
        } catch (CoreException e) {
            ILog.get().warn("The diagrams of " + project.get().getName() + " may be out of date.", e);
            return Optional.empty();
        }
    }

    private String textOf(IFile file) throws CoreException {
        return resources.getResource(Sources.uriOf(file), false) instanceof ModelResource held && held.isLoaded()
                ? held.currentText(file)
                : StoredText.of(file.getName(), file.readAllBytes()).text();
    }
}
