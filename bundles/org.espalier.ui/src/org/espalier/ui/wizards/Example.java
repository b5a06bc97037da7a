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
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.espalier.ui.workspace.ModelFiles;
import org.osgi.framework.FrameworkUtil;

/** One folder of the examples that ship in this bundle, with the paths of its files inside that folder. */
public record Example(String name, List<IPath> files) {
    static final String SIMPLEST = "shop";

    private static final Pattern FIRST_SENTENCE = Pattern.compile("(?m)^(?://|/\\*\\*) (.*?\\.)(?= |$)");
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

    /** The examples that are about one model, the simplest first. */
    public static List<Example> showcase() {
        return all().stream()
                .filter(example ->
                        example.mainFile().removeFileExtension().toString().equals(example.name))
                .sorted(Comparator.comparing(example -> !example.name.equals(SIMPLEST)))
                .toList();
    }

    /** The first sentence of the main file's first comment. */
    public String summary() {
        try {
            Matcher comment = FIRST_SENTENCE.matcher(mainText());
            return comment.find() ? comment.group(1) : "";
        } catch (CoreException e) {
            return e.getMessage();
        }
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
        ICoreRunnable copy = monitor -> {
            Projects.create(project.getWorkspace().newProjectDescription(project.getName()));
            for (IPath path : files) {
                Projects.createFile(project.getFile(path), read(path));
            }
        };
        project.getWorkspace().run(copy, null);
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
}
