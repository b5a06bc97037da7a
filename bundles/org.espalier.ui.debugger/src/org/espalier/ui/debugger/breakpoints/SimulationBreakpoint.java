package org.espalier.ui.debugger.breakpoints;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.model.LineBreakpoint;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Position;
import org.eclipse.ui.texteditor.AbstractMarkerAnnotationModel;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.lang.base.SourceText;
import org.espalier.ui.debugger.model.SimulationElement;

/**
 * A breakpoint of any kind, kept in a marker. One that was set in a file lies on its line, and holds for the runs that
 * see that file. Any other lies on the workspace, and holds for all runs.
 */
public final class SimulationBreakpoint extends LineBreakpoint {
    private static final String MARKER = "org.espalier.ui.debugger.breakpoint";
    private static final String KIND = "kind";
    private static final String LIBRARY = "library";
    private static final String MODEL = "model";
    private static final String NAME = "name";
    private static final String INSTANCE = "instance";
    private static final String CONDITION = "condition";
    private static final String HITS = "hits";

    /** Adds one to a file, or else to the workspace. Only there does its source count, which is of the library or empty. */
    public static SimulationBreakpoint add(Optional<IFile> file, BreakpointSpec spec) throws CoreException {
        IResource place =
                file.isPresent() ? file.get() : ResourcesPlugin.getWorkspace().getRoot();
        SimulationBreakpoint breakpoint = new SimulationBreakpoint();
        breakpoint.run(breakpoint.getMarkerRule(place), monitor -> {
            IMarker marker = place.createMarker(MARKER, Map.of(ID, SimulationElement.MODEL, ENABLED, true));
            if (spec.line() > 0) {
                marker.setAttribute(IMarker.LINE_NUMBER, spec.line());
            }
            if (file.isEmpty()) {
                marker.setAttribute(LIBRARY, spec.source());
            }
            breakpoint.setMarker(marker);
            breakpoint.change(spec);
            DebugPlugin.getDefault().getBreakpointManager().addBreakpoint(breakpoint);
        });
        return breakpoint;
    }

    public static List<SimulationBreakpoint> all() {
        return Stream.of(DebugPlugin.getDefault().getBreakpointManager().getBreakpoints(SimulationElement.MODEL))
                .map(SimulationBreakpoint.class::cast)
                .toList();
    }

    /** Whether a marker of the workspace is that of a breakpoint in a built-in source. */
    static boolean marks(IMarker marker, SourceText builtIn) {
        return builtIn.name().equals(marker.getAttribute(LIBRARY, ""));
    }

    @Override
    public String getModelIdentifier() {
        return SimulationElement.MODEL;
    }

    /** Takes all but the place. */
    public void change(BreakpointSpec spec) throws CoreException {
        setAttributes(new String[] {KIND, MODEL, NAME, INSTANCE, CONDITION, HITS}, new String[] {
            wordFor(spec.kind()), spec.model(), spec.name(), spec.instance(), spec.condition(), spec.hitCondition()
        });
        setAttribute(IMarker.MESSAGE, "Breakpoint: " + label());
    }

    public Optional<IFile> file() {
        return getMarker().getResource() instanceof IFile file ? Optional.of(file) : Optional.empty();
    }

    /** In a file with unsaved changes, it has moved with the text, while its marker has not. 0 if it has no line. */
    public int currentLine() {
        ITextFileBuffer buffer = file().map(own ->
                        FileBuffers.getTextFileBufferManager().getTextFileBuffer(own.getFullPath(), LocationKind.IFILE))
                .orElse(null);
        Position position =
                buffer != null && buffer.getAnnotationModel() instanceof AbstractMarkerAnnotationModel markers
                        ? markers.getMarkerPosition(getMarker())
                        : null;
        try {
            return position == null ? spec().line() : buffer.getDocument().getLineOfOffset(position.getOffset()) + 1;
        } catch (BadLocationException deletedMeanwhile) {
            return 0;
        }
    }

    /** Whether it is enabled, and still there. */
    public boolean isActive() {
        return getMarker().getAttribute(ENABLED, false);
    }

    public BreakpointSpec spec() {
        return new BreakpointSpec(
                Stream.of(BreakpointSpec.Kind.values())
                        .filter(kind -> wordFor(kind).equals(text(KIND)))
                        .findFirst()
                        .orElse(null),
                file().map(IFile::getLocation).map(IPath::toOSString).orElse(text(LIBRARY)),
                getMarker().getAttribute(IMarker.LINE_NUMBER, 0),
                0,
                text(MODEL),
                text(NAME),
                text(INSTANCE),
                text(CONDITION),
                text(HITS));
    }

    public String label() {
        BreakpointSpec spec = spec();
        String model = spec.model().substring(spec.model().lastIndexOf('.') + 1);
        String subject = spec.kind() == BreakpointSpec.Kind.LINE
                ? IPath.fromOSString(spec.source()).lastSegment() + ", line " + spec.line()
                : text(KIND) + " " + (model.isEmpty() ? "" : model + ".") + spec.name();
        return subject
                + part(" in ", spec.instance())
                + part(" when ", spec.condition())
                + part(", hit ", spec.hitCondition());
    }

    private String text(String attribute) {
        return getMarker().getAttribute(attribute, "");
    }

    private static String part(String lead, String text) {
        return text.isEmpty() ? "" : lead + text;
    }

    private static String wordFor(BreakpointSpec.Kind kind) {
        return kind.name().toLowerCase(Locale.ROOT);
    }
}
