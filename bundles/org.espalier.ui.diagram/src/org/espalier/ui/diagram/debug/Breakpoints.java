package org.espalier.ui.diagram.debug;

import com.google.common.collect.Iterables;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarkerDelta;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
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
import org.espalier.diagram.drawing.Marks;
import org.espalier.diagram.layout.Layout;
import org.espalier.lang.base.ModelBase;
import org.espalier.model.devs.Handler;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.NamedElement;
import org.espalier.ui.Background;
import org.espalier.ui.debugger.breakpoints.SimulationBreakpoint;
import org.espalier.ui.diagram.session.Board;
import org.espalier.ui.diagram.session.Navigation;
import org.espalier.ui.editor.models.EditedText;

/** The debugger's breakpoints on a diagram's phases, ports, state variables and transitions. They are those of the text's lines. */
public final class Breakpoints implements IBreakpointsListener {
    private final Board board;
    private final Navigation navigation;
    private final Runnable changed;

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
                && navigation
                        .session()
                        .flatMap(session -> EditedText.of(session.editor()).file())
                        .isPresent();
    }

    /** That of a coupling waits for a message at its target. */
    public void toggle(Item chosen) {
        Item item = subjectOf(chosen);
        Diagram diagram = board.diagram().orElseThrow();
        EditedText text = EditedText.of(navigation.session().orElseThrow().editor());
        List<SimulationBreakpoint> there = SimulationBreakpoint.all().stream()
                .filter(each -> isOn(item, each, text))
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
        List<SimulationBreakpoint> all = SimulationBreakpoint.all().stream()
                .filter(SimulationBreakpoint::isActive)
                .toList();
        navigation
                .session()
                .filter(unused -> !all.isEmpty())
                .map(session -> EditedText.of(session.editor()))
                .ifPresent(text -> layout.diagram().items().stream()
                        .filter(item -> all.stream().anyMatch(each -> isOn(item, each, text)))
                        .forEach(marks::breakpoint));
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

    private Item subjectOf(Item item) {
        return item instanceof Edge edge && edge.kind() == EdgeKind.COUPLING
                ? board.diagram().orElseThrow().node(edge.target())
                : item;
    }

    /** A transition's is on its {@code goto}, or else on its first statement. */
    private static void add(Item item, Diagram diagram, EditedText text) throws CoreException {
        Set<ItemId> expanded =
                diagram.root().all().filter(Node::isContainer).map(Node::id).collect(Collectors.toSet());
        BreakpointSpec.Kind kind = kindOf(item, diagram).orElseThrow();
        Optional<BreakpointSpec> spec = text.ask((base, source) -> Content.of(base, diagram.subject(), expanded)
                .filter(content -> content.diagram().find(item.id()).isPresent())
                .map(content -> content.elementOf(item.id()))
                .map(element -> element instanceof NamedElement named
                        ? new BreakpointSpec(
                                kind,
                                item.origin().source(),
                                item.origin().line(),
                                0,
                                ModelBase.qualifiedName((Declaration) named.eContainer()),
                                named.getName(),
                                "",
                                "",
                                "")
                        : new BreakpointSpec(
                                kind, item.origin().source(), firstLineOf(element), 0, "", "", "", "", "")));
        if (spec.isPresent()) {
            Optional<IResource> file = text.fileNamed(item.origin().source()).map(IResource.class::cast);
            SimulationBreakpoint.add(file.orElse(ResourcesPlugin.getWorkspace().getRoot()), spec.get());
        }
    }

    private static int firstLineOf(EObject transition) {
        return NodeModelUtils.getNode(
                        transition instanceof Handler handler
                                ? Iterables.getFirst(handler.getBody().getStatements(), transition)
                                : transition)
                .getStartLine();
    }

    private boolean isOn(Item item, SimulationBreakpoint breakpoint, EditedText text) {
        BreakpointSpec spec = breakpoint.spec();
        Optional<IFile> file = text.fileNamed(item.origin().source());
        return kindOf(item, board.diagram().orElseThrow()).equals(Optional.ofNullable(spec.kind()))
                && breakpoint.file().equals(file)
                && (file.isPresent() || spec.source().equals(item.origin().source()))
                && item.origin().line() <= breakpoint.currentLine()
                && breakpoint.currentLine() <= item.origin().lastLine()
                && item.id().path().endsWith(spec.name());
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
