package org.espalier.sirius.arranging;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobFunction;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.ui.progress.UIJob;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.layout.Layout;
import org.espalier.diagram.layout.TooLargeException;
import org.espalier.sirius.Commands;
import org.espalier.sirius.handles.Drawing;
import org.espalier.sirius.resource.Shown;

/**
 * Lays a diagram out in the background, and then moves its views. That is a command of its own, since Sirius ends its
 * Arrange All by snapping the views to a grid from where they were before.
 */
final class Arranging implements Runnable {
    private static final String NAME = "Arrange";

    private final View diagram;

    private Arranging(View diagram) {
        this.diagram = diagram;
    }

    /** Empty unless the node stands directly in one of our diagrams. */
    static Optional<Arranging> around(View node) {
        return node.parent().handle().filter(Drawing.class::isInstance).map(drawing -> new Arranging(node.parent()));
    }

    @Override
    public void run() {
        shown().ifPresent(content ->
                Job.create(NAME, (IJobFunction) unused -> layOut(content)).schedule());
    }

    private IStatus layOut(Diagram content) {
        try {
            Layout layout = Layout.automatic(content);
            UIJob.create(NAME, unused -> {
                        apply(layout);
                    })
                    .schedule();
            return Status.OK_STATUS;
        } catch (TooLargeException e) {
            return Status.error(e.getMessage());
        }
    }

    private void apply(Layout layout) {
        if (shown().filter(layout.diagram()::equals).isEmpty()) {
            run();
            return;
        }
        Commands.change(NAME, diagram.notation(), () -> new Arrangement(layout).applyTo(diagram));
    }

    /** With the insides of components if their layer is on. Empty once the session is closed. */
    private Optional<Diagram> shown() {
        return diagram.handle()
                .filter(unused -> AdapterFactoryEditingDomain.getEditingDomainFor(diagram.notation()) != null)
                .flatMap(Shown::of)
                .map(drawing -> itemsIn(diagram)
                                .allMatch(item ->
                                        drawing.closedDiagram().find(item.id()).isPresent())
                        ? drawing.closedDiagram()
                        : drawing.diagram());
    }

    private static Stream<Item> itemsIn(View view) {
        return view.children().stream().flatMap(child -> Stream.concat(child.item().stream(), itemsIn(child)));
    }
}
