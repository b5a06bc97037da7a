package org.espalier.ui.debugger.chart;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.swt.widgets.Composite;
import org.espalier.debug.events.EventFilter;
import org.espalier.ui.Actions;
import org.espalier.ui.Icons;
import org.espalier.ui.debugger.timeline.EventWindow;
import org.espalier.ui.debugger.timeline.Recording;
import org.espalier.ui.debugger.views.TimelineView;

/** Draws the events of the log as lifelines with the messages between them. */
public final class SequenceChartView extends TimelineView {
    public static final String ID = "org.espalier.ui.debugger.chart";

    private static final double ZOOM = 1.5;

    private final IAction linear = new Action("Linear Time Axis", IAction.AS_CHECK_BOX) {
        @Override
        public void run() {
            canvas.show(new Sequence(timeline.window().events(), isChecked()), position);
        }
    };

    private SequenceCanvas canvas;
    private long position;

    @Override
    protected void createContents(Composite parent) {
        canvas = new SequenceCanvas(
                parent, event -> timeline.recording().ifPresent(recording -> recording.goToEvent(event)));
        linear.setImageDescriptor(Icons.of(getClass(), "linear"));
        IToolBarManager tools = getViewSite().getActionBars().getToolBarManager();
        tools.add(linear);
        tools.add(Actions.of("Zoom In", Icons.of(getClass(), "zoom-in"), () -> canvas.zoom(ZOOM)));
        tools.add(Actions.of("Zoom Out", Icons.of(getClass(), "zoom-out"), () -> canvas.zoom(1 / ZOOM)));
        addMenu(canvas, null);
    }

    @Override
    protected void refresh() {
        EventWindow window = timeline.window();
        window.follow();
        position = timeline.recording()
                .filter(Recording::isReady)
                .map(Recording::position)
                .orElse(position);
        canvas.show(
                canvas.sequence().events() == window.events()
                        ? canvas.sequence()
                        : new Sequence(window.events(), linear.isChecked()),
                position);
    }

    @Override
    protected String describe() {
        return super.describe()
                + (timeline.window().filter().equals(EventFilter.ALL) ? "" : " (filtered in the Event Log)");
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }
}
