package org.espalier.ui.debugger.views;

import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.part.ViewPart;
import org.espalier.ui.debugger.timeline.Recording;
import org.espalier.ui.debugger.timeline.Timeline;

/** A view that follows the {@link Timeline}. While it is hidden, it asks for nothing. */
public abstract class TimelineView extends ViewPart {
    protected final Timeline timeline = Timeline.shared();
    private final Runnable listener = this::update;
    private boolean visible;

    private final IPartListener2 visibility = new IPartListener2() {
        @Override
        public void partVisible(IWorkbenchPartReference part) {
            if (part.getPart(false) == TimelineView.this) {
                visible = true;
                update();
            }
        }

        @Override
        public void partHidden(IWorkbenchPartReference part) {
            visible &= part.getPart(false) != TimelineView.this;
        }
    };

    protected abstract void createContents(Composite parent);

    /** Shows the timeline as it is now. The run may be moving, and there may be no recording at all. */
    protected abstract void refresh();

    /** The line above the contents. */
    protected String describe() {
        return timeline.recording().map(Recording::title).orElse("Debug a simulation, or open a trace.");
    }

    @Override
    public final void createPartControl(Composite parent) {
        createContents(parent);
        timeline.addListener(listener);
        getSite().getPage().addPartListener(visibility);
        visible = true;
        update();
    }

    @Override
    public void dispose() {
        timeline.removeListener(listener);
        getSite().getPage().removePartListener(visibility);
        super.dispose();
    }

    /** Gives a control the menu that the plug-in's file contributes to this view. */
    protected final void addMenu(Control control, ISelectionProvider selection) {
        MenuManager menu = new MenuManager();
        control.setMenu(menu.createContextMenu(control));
        getSite().registerContextMenu(menu, selection);
    }

    protected final void updateDescription() {
        setContentDescription(describe());
    }

    /** A path without the root's name, which all have in common. */
    public static String shortened(String path) {
        return path.substring(path.indexOf('.') + 1);
    }

    private void update() {
        if (visible) {
            refresh();
            updateDescription();
        }
    }
}
