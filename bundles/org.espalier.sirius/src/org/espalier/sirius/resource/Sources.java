package org.espalier.sirius.resource;

import com.google.common.collect.BiMap;
import com.google.common.collect.ImmutableBiMap;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.util.URI;
import org.espalier.library.Library;
import org.espalier.ui.workspace.ProjectSources;

/** Translates between the URIs of resources and the names of a model base's sources. */
final class Sources {
    /** Sirius knows a plug-in's files to be read-only. */
    private static final BiMap<String, URI> LIBRARY = Library.FILES.stream()
            .collect(ImmutableBiMap.toImmutableBiMap(
                    file -> "library:/" + file.name(),
                    file -> URI.createPlatformPluginURI(
                            "org.espalier.library/org/espalier/library/" + file.path() + ".devs", true)));

    private Sources() {}

    static Optional<IFile> fileAt(URI uri) {
        return Optional.ofNullable(uri.isPlatformResource() ? uri.toPlatformString(true) : null)
                .map(path -> ResourcesPlugin.getWorkspace().getRoot().getFile(IPath.forPosix(path)));
    }

    static URI uriOf(IFile file) {
        return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
    }

    /** The name of a resource in its own model base. */
    static String nameOf(URI uri) {
        return fileAt(uri)
                .map(file -> ProjectSources.nameOf(file, file.getProject()))
                .orElseGet(() -> LIBRARY.inverse().getOrDefault(uri, uri.toString()));
    }

    /** Where a source lies that the model base of a resource names. */
    static URI uriOf(String name, URI seenFrom) {
        return Optional.ofNullable(LIBRARY.get(name))
                .or(() -> fileAt(seenFrom).map(file -> uriOf(ProjectSources.fileNamed(name, file.getProject()))))
                .orElse(seenFrom);
    }

    static boolean isLibrary(String name) {
        return LIBRARY.containsKey(name);
    }
}
