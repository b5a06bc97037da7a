package org.espalier.ui.wizards;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.ide.launching.ParsedText;
import org.espalier.model.expressions.Declaration;
import org.espalier.ui.catalog.ModelEntry;
import org.espalier.ui.workspace.ProjectSources;

/** What a project's model base holds already, as far as a new declaration must fit in. */
record Surroundings(Map<IFile, String> packages, Set<List<String>> packagesAndNames, List<ModelEntry> models) {

    /** Too slow for the UI thread. */
    static Surroundings of(IProject project) throws CoreException {
        Surroundings found = new Surroundings(new LinkedHashMap<>(), new HashSet<>(), new ArrayList<>());
        ProjectSources sources = ProjectSources.read(project);
        ModelBase base = sources.link();
        sources.byFile().forEach((file, source) -> {
            ParsedText parsed = ParsedText.of(base, source);
            found.packages.put(file, parsed.packageName());
            parsed.declarations(Declaration.class)
                    .forEach(each -> found.packagesAndNames.add(List.of(parsed.packageName(), each.getName())));
            found.models.addAll(ModelEntry.in(base, source, Optional.of(file)));
        });
        return found;
    }

    /** Whether the name is taken in the file's package, or in the given one if the file is new. */
    boolean declares(String name, IFile file, String packageName) {
        return packagesAndNames.contains(List.of(packages.getOrDefault(file, packageName), name));
    }

    /** The package of a file, or of the first file in a folder. */
    Optional<String> packageNear(IResource place) {
        return packages.keySet().stream()
                .filter(file -> place.getFullPath().isPrefixOf(file.getFullPath()))
                .findFirst()
                .map(packages::get);
    }
}
