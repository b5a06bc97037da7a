package org.espalier.ui.debug.console;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.ui.console.FileLink;
import org.eclipse.ui.console.IHyperlink;

/**
 * The {@code file:line:column} that begins a message.
 *
 * @param start where it begins in the message
 * @param end where it ends there
 */
public record SourcePlace(IFile file, int line, int start, int end) {
    private static final Pattern PLACE = Pattern.compile(" *((\\S.*?\\.devs):(\\d{1,9})(?::\\d+)?)(?=:)");

    /** The message is that of a command which works in the project's folder. */
    public static Optional<SourcePlace> in(String message, IProject project) {
        Matcher place = PLACE.matcher(message);
        return place.lookingAt()
                ? find(project, IPath.fromOSString(place.group(2)))
                        .map(file ->
                                new SourcePlace(file, Integer.parseInt(place.group(3)), place.start(1), place.end(1)))
                : Optional.empty();
    }

    public void open() {
        link().linkActivated();
    }

    IHyperlink link() {
        return new FileLink(file, null, -1, -1, line);
    }

    private static Optional<IFile> find(IProject base, IPath path) {
        if (path.isAbsolute()) {
            return Stream.of(base.getWorkspace()
                            .getRoot()
                            .findFilesForLocationURI(path.toFile().toURI()))
                    .findFirst();
        }
        return base.findMember(path) instanceof IFile file ? Optional.of(file) : Optional.empty();
    }
}
