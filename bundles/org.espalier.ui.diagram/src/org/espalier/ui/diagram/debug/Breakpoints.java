package org.espalier.ui.diagram.debug;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.IBreakpointsListener;
import org.eclipse.debug.core.model.IBreakpoint;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.diagram.content.Content;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.DiagramKind;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.EdgeKind;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.Origin;
import org.espalier.diagram.drawing.Marks;
import org.espalier.diagram.layout.Layout;
import org.espalier.model.devs.Handler;
import org.espalier.ui.Background;
import org.espalier.ui.debugger.breakpoints.SimulationBreakpoint;
import org.espalier.ui.debugger.breakpoints.Watchable;
import org.espalier.ui.diagram.session.Board;
import org.espalier.ui.diagram.session.Navigation;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.workspace.ModelFiles;
import org.espalier.ui.workspace.ProjectSources;

/** The debugger's breakpoints on a diagram's phases, ports, state variables and transitions. They are those of the text's lines. */
public final class Breakpoints implements IBreakpointsListener {
    private final Board board;
    private final Navigation navigation;
    private final Runnable changed;

    /** A breakpoint with its place, which is named as the diagram's items name theirs. */
    private record Placed(SimulationBreakpoint breakpoint, BreakpointSpec spec) {
        static Placed of(SimulationBreakpoint breakpoint, IProject project) {
            BreakpointSpec spec = breakpoint.spec();
            String source = breakpoint
                    .file()
                    .map(file -> ProjectSources.nameOf(file, project))
                    .orElse(spec.source());
            return new Placed(breakpoint, spec.at(source, breakpoint.currentLine(), 0));
        }

        boolean isOn(Item item, Diagram diagram) {
            return spec.source().equals(item.origin().source())
                    && item.origin().line() <= spec.line()
                    && spec.line() <= item.origin().lastLine()
                    && kindOf(item, diagram).equals(Optional.ofNullable(spec.kind()))
                    && item.id().path().endsWith(spec.name());
        }
    }

    public Breakpoints(Board board, Navigation navigation, Runnable changed) {
        this.board = board;
        this.navigation = navigation;
        this.changed = changed;
    }

    public void start() {
        DebugPlugin.getDefault().getBreakpointManager().addBreakpointListener(this);
    }

    public void stop() {
        DebugPlugin.getDefault().getBreakpointManager().removeBreakpointListener(this);
    }

    public boolean canToggle(Item item) {
        return kindOf(subjectOf(item), board.diagram().orElseThrow()).isPresent()
                && project().isPresent();
    }

    /** That of a coupling waits for a message at its target. */
    public void toggle(Item chosen) {
        Item item = subjectOf(chosen);
        Diagram diagram = board.diagram().orElseThrow();
        EditedText text = EditedText.of(navigation.session().orElseThrow().editor());
        List<SimulationBreakpoint> there = placed().filter(each -> each.isOn(item, diagram))
                .map(Placed::breakpoint)
                .toList();
        Job.create("Toggling a breakpoint", (ICoreRunnable) monitor -> {
                    for (SimulationBreakpoint breakpoint : there) {
                        breakpoint.delete();
                    }
                    if (there.isEmpty()) {
                        add(item, diagram, text);
                    }
                })
                .schedule();
    }

    public void mark(Layout layout, Marks marks) {
        List<Placed> active =
                placed().filter(each -> each.breakpoint().isActive()).toList();
        if (!active.isEmpty()) {
            layout.diagram().items().stream()
                    .filter(item -> active.stream().anyMatch(each -> each.isOn(item, layout.diagram())))
                    .forEach(marks::breakpoint);
        }
    }

    @Override
    public void breakpointsAdded(IBreakpoint[] breakpoints) {
        Background.onUiThread(changed);
    }

    @Override
    public void breakpointsRemoved(IBreakpoint[] breakpoints, IMarkerDelta[] deltas) {
        Background.onUiThread(changed);
    }

    @Override
    public void breakpointsChanged(IBreakpoint[] breakpoints, IMarkerDelta[] deltas) {
        Background.onUiThread(changed);
    }

    private Optional<IProject> project() {
        return navigation
                .session()
                .map(session -> Adapters.adapt(session.editor().getEditorInput(), IFile.class))
                .filter(ModelFiles::isModel)
                .map(IFile::getProject);
    }

    private Stream<Placed> placed() {
        return project().stream()
                .flatMap(project -> SimulationBreakpoint.all().stream().map(each -> Placed.of(each, project)));
    }

    private Item subjectOf(Item item) {
        return item instanceof Edge edge && edge.kind() == EdgeKind.COUPLING
                ? board.diagram().orElseThrow().node(edge.target())
                : item;
    }

    /** A transition's is on its {@code goto}, or else on its first statement. */
    private static void add(Item item, Diagram diagram, EditedText text) throws CoreException {
        Set<ItemId> expanded =
                diagram.root().all().filter(Node::isContainer).map(Node::id).collect(Collectors.toSet());
        Origin origin = item.origin();
        Optional<BreakpointSpec> spec = text.ask((base, source) -> Content.of(base, diagram.subject(), expanded)
                .filter(content -> content.diagram().find(item.id()).isPresent())
                .map(content -> content.elementOf(item.id()))
                .map(element -> Watchable.breakpointOn(element)
                        .map(watch -> watch.at(origin.source(), origin.line(), 0))
                        .orElseGet(() -> BreakpointSpec.atLine(origin.source(), firstLineOf(element), 0))));
        if (spec.isPresent()) {
            SimulationBreakpoint.add(text.fileNamed(origin.source()), spec.get());
        }
    }

    private static int firstLineOf(EObject transition) {
        return NodeModelUtils.getNode(
                        transition instanceof Handler handler
                                ? Iterables.getFirst(handler.getBody().getStatements(), transition)
                                : transition)
                .getStartLine();
    }

    private static Optional<BreakpointSpec.Kind> kindOf(Item item, Diagram diagram) {
        if (item instanceof Edge edge) {
            // The loop of a phase without an 'internal' has no text of its own.
            boolean isWritten = diagram.kind() == DiagramKind.ATOMIC
                    && !edge.origin().equals(diagram.node(edge.source()).origin());
            return Optional.of(BreakpointSpec.Kind.LINE).filter(unused -> isWritten);
        }
        return switch (((Node) item).kind()) {
            case PHASE -> Optional.of(BreakpointSpec.Kind.PHASE);
            case INPUT, OUTPUT -> Optional.of(BreakpointSpec.Kind.PORT);
            case VARIABLE -> Optional.of(BreakpointSpec.Kind.STATE);
            default -> Optional.empty();
        };
    }
}
