package org.espalier.ui.results.tests;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.espalier.ui.debug.running.Ending;
import org.espalier.ui.results.plot.Colours;

/** Fills as tests end: green while all is well, red once something is not, and grey if the run was terminated. */
public final class TestBar extends Canvas {
    public static final Color GREEN = new Color(0x3d, 0xa5, 0x5d);
    public static final Color RED = new Color(0xd6, 0x45, 0x3d);
    private static final Color GREY = new Color(0x8c, 0x93, 0x99);

    private double share;
    private Color colour = GREY;

    TestBar(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        addPaintListener(event -> {
            Rectangle area = getClientArea();
            event.gc.setBackground(Colours.around(this).grid());
            event.gc.fillRectangle(area);
            event.gc.setBackground(colour);
            event.gc.fillRectangle(0, 0, (int) (share * area.width), area.height);
        });
    }

    public Color colour() {
        return colour;
    }

    void show(TestLog log, Optional<Ending> ending) {
        boolean bad = log.outcomes().stream().anyMatch(Outcome::isBad) || ending.equals(Optional.of(Ending.FAILED));
        colour = bad ? RED : ending.equals(Optional.of(Ending.TERMINATED)) ? GREY : GREEN;
        share = ending.equals(Optional.of(Ending.FAILED)) ? 1 : log.shareDone();
        redraw();
    }
}
