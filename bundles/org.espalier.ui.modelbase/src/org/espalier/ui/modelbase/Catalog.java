package org.espalier.ui.modelbase;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.espalier.lang.base.BuiltInSources;
import org.espalier.lang.base.ModelBase;
import org.espalier.ui.catalog.ModelEntry;
import org.espalier.ui.editor.models.ProjectModels;

/** The models of the workspace and the library. */
final class Catalog {
    /** The models of one project, or of one package of the library, by name. */
    record Shelf(String name, Optional<IProject> project, List<ModelEntry> models) {}

    private static final class Library {
        static final List<Shelf> SHELVES = read(ModelBase.of(List.of()));

        private static List<Shelf> read(ModelBase base) {
            return BuiltInSources.all().stream()
                    .flatMap(source -> ModelEntry.in(base, source, Optional.empty()).stream())
                    .collect(Collectors.groupingBy(ModelEntry::packageName, LinkedHashMap::new, Collectors.toList()))
                    .entrySet()
                    .stream()
                    .map(shelf -> new Shelf(shelf.getKey(), Optional.empty(), sorted(shelf.getValue().stream())))
                    .toList();
        }
    }

    private Catalog() {}

    /** The open projects that have models, and then the library. Too slow for the UI thread. */
    static List<Shelf> shelves() {
        Stream<Shelf> projects = Stream.of(
                        ResourcesPlugin.getWorkspace().getRoot().getProjects())
                .map(project -> new Shelf(project.getName(), Optional.of(project), modelsOf(project)))
                .filter(shelf -> !shelf.models().isEmpty());
        return Stream.concat(projects, Library.SHELVES.stream()).toList();
    }

    /** File by file, so that the editor's questions to the same model base get their turn. */
    private static List<ModelEntry> modelsOf(IProject project) {
        try {
            ProjectModels models = ProjectModels.of(project);
            return sorted(models.byFile().entrySet().stream()
                    .filter(source -> source.getKey().getProject().equals(project))
                    .flatMap(source ->
                            models
                                    .ask(base -> ModelEntry.in(base, source.getValue(), Optional.of(source.getKey())))
                                    .stream()));
        } catch (CoreException closedOrDeleted) {
            return List.of();
        }
    }

    private static List<ModelEntry> sorted(Stream<ModelEntry> models) {
        return models.sorted(Comparator.comparing(ModelEntry::name, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }
}
