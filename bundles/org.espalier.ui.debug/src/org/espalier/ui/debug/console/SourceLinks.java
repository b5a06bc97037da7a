package org.espalier.ui.debug.console;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.ui.console.FileLink;
import org.eclipse.debug.ui.console.IConsole;
import org.eclipse.debug.ui.console.IConsoleLineTracker;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.ui.console.IHyperlink;
import org.espalier.ui.debug.launcher.SimulationSettings;

/** Turns the {@code file:line:column} that begins a message into a link to that line. */
public final class SourceLinks implements IConsoleLineTracker {
    private static final Pattern PLACE = Pattern.compile("(\\S.*?\\.devs):(\\d{1,9})(:\\d+)?(?=:)");

    private IConsole console;
    private Optional<IProject> project = Optional.empty();

    @Override
    public void init(IConsole tracked) {
        console = tracked;
        try {
            project = SimulationSettings.read(tracked.getProcess().getLaunch().getLaunchConfiguration())
                    .project();
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
    }

    @Override
    public void lineAppended(IRegion line) {
        Matcher place = PLACE.matcher(textOf(line));
        if (place.lookingAt()) {
            project.flatMap(base -> find(base, IPath.fromOSString(place.group(1))))
                    .<IHyperlink>map(file -> new FileLink(file, null, -1, -1, Integer.parseInt(place.group(2))))
                    .ifPresent(link -> console.addLink(link, line.getOffset(), place.end()));
        }
    }

    private String textOf(IRegion line) {
        try {
            return console.getDocument().get(line.getOffset(), line.getLength());
        } catch (BadLocationException clearedMeanwhile) {
            return "";
        }
    }

    private static Optional<IFile> find(IProject base, IPath path) {
        if (path.isAbsolute()) {
            return Arrays.stream(base.getWorkspace()
                            .getRoot()
                            .findFilesForLocationURI(path.toFile().toURI()))
                    .findFirst();
        }
        return base.findMember(path) instanceof IFile file ? Optional.of(file) : Optional.empty();
    }

    @Override
    public void dispose() {}
}
