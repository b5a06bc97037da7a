package org.espalier.ui.debug.console;

import java.util.Optional;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.debug.ui.console.IConsole;
import org.eclipse.debug.ui.console.IConsoleLineTracker;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.espalier.ui.debug.settings.LaunchSettings;

/** Turns the {@code file:line:column} that begins a message into a link to that line. */
public final class SourceLinks implements IConsoleLineTracker {
    private IConsole console;
    private Optional<IProject> project = Optional.empty();

    @Override
    public void init(IConsole tracked) {
        console = tracked;
        try {
            project = LaunchSettings.read(tracked.getProcess().getLaunch().getLaunchConfiguration())
                    .project();
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
    }

    @Override
    public void lineAppended(IRegion line) {
        project.flatMap(base -> SourcePlace.in(textOf(line), base))
                .ifPresent(place ->
                        console.addLink(place.link(), line.getOffset() + place.start(), place.end() - place.start()));
    }

    private String textOf(IRegion line) {
        try {
            return console.getDocument().get(line.getOffset(), line.getLength());
        } catch (BadLocationException clearedMeanwhile) {
            return "";
        }
    }

    @Override
    public void dispose() {}
}
