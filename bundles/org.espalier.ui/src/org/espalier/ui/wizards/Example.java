package org.espalier.ui.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.Comparator;
import java.util.Enumeration;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.espalier.ui.workspace.ModelFiles;
import org.osgi.framework.FrameworkUtil;

/** One folder of the examples that ship in this bundle, with the paths of its files inside that folder. */
public record Example(String name, List<IPath> files) {
    private static final IPath FOLDER = IPath.forPosix("examples");

    /** Every example, by name. */
    public static List<Example> all() {
        Enumeration<URL> entries = FrameworkUtil.getBundle(Example.class).findEntries(FOLDER.toString(), null, true);
        if (entries == null) {
            return List.of();
        }
        return Collections.list(entries).stream()
                .map(entry -> IPath.forPosix(entry.getPath()))
                .filter(path -> !path.hasTrailingSeparator())
                .map(path -> path.removeFirstSegments(1))
                .filter(path -> path.segmentCount() > 1)
                .sorted(Comparator.comparing(IPath::toString))
                .collect(Collectors.groupingBy(
                        path -> path.segment(0),
                        TreeMap::new,
                        Collectors.mapping(path -> path.removeFirstSegments(1), Collectors.toList())))
                .entrySet()
                .stream()
                .map(folder -> new Example(folder.getKey(), folder.getValue()))
                .toList();
    }

    /** The file to look at first: the model named after the example, or else the first one. */
    public IPath mainFile() {
        IPath namesake = IPath.forPosix(name).addFileExtension(ModelFiles.EXTENSION);
        return files.contains(namesake)
                ? namesake
                : files.stream()
                        .filter(ModelFiles::hasModelExtension)
                        .findFirst()
                        .orElse(files.get(0));
    }

    public String mainText() throws CoreException {
        return new String(read(mainFile()), StandardCharsets.UTF_8);
    }

    /** Creates the project, which must not exist, with a copy of the files. */
    public void copyTo(IProject project) throws CoreException {
        project.create(null);
        project.open(null);
        for (IPath path : files) {
            IFile file = project.getFile(path);
            createFolders(file.getParent());
            file.create(read(path), false, false, null);
        }
    }

    private byte[] read(IPath file) throws CoreException {
        IPath path = FOLDER.append(name).append(file);
        try (InputStream stream =
                FrameworkUtil.getBundle(Example.class).getEntry(path.toString()).openStream()) {
            return stream.readAllBytes();
        } catch (IOException e) {
            throw new CoreException(Status.error("Cannot read " + path, e));
        }
    }

    private static void createFolders(IContainer container) throws CoreException {
        if (container instanceof IFolder folder && !folder.exists()) {
            createFolders(folder.getParent());
            folder.create(false, true, null);
        }
    }
}
