package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import com.sun.jna.NativeLong;
import com.sun.jna.platform.unix.X11;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.espalier.diagram.layout.Point;

/** Moves the real pointer and works its left button. Each step waits until the control has heard of it. */
final class Pointer {
    private Pointer() {}

    static void click(Control control, Point point) throws Exception {
        press(control, point);
        release(control);
    }

    /** Leaves the button down. */
    static void drag(Control control, Point from, Point to) throws Exception {
        press(control, from);
        moveTo(control, to);
    }

    static void press(Control control, Point point) throws Exception {
        moveTo(control, point);
        until(control, SWT.MouseDown, () -> button(SWT.MouseDown));
    }

    static void release(Control control) throws Exception {
        until(control, SWT.MouseUp, Pointer::release);
    }

    static void release() {
        button(SWT.MouseUp);
    }

    static void moveTo(Control control, Point point) throws Exception {
        Event move = new Event();
        move.type = SWT.MouseMove;
        move.x = control.toDisplay((int) point.x(), (int) point.y()).x;
        move.y = control.toDisplay((int) point.x(), (int) point.y()).y;
        Display display = control.getDisplay();
        if (display.getCursorLocation().x != move.x || display.getCursorLocation().y != move.y) {
            assertTrue(display.post(move));
            Workbench.await(
                    "the pointer",
                    () -> display.getCursorLocation().x == move.x
                            && display.getCursorLocation().y == move.y
                            && !display.readAndDispatch());
        }
    }

    /** On GTK, a click that SWT posts has no place on the screen, so there the X server itself is asked for one. */
    private static void button(int type) {
        if (Util.isGtk()) {
            X11.Display server = X11.INSTANCE.XOpenDisplay(null);
            X11.XTest.INSTANCE.XTestFakeButtonEvent(server, 1, type == SWT.MouseDown, new NativeLong(0));
            X11.INSTANCE.XCloseDisplay(server);
        } else {
            Event event = new Event();
            event.type = type;
            event.button = 1;
            assertTrue(Display.getCurrent().post(event));
        }
    }

    private static void until(Control control, int type, Runnable cause) throws Exception {
        List<Event> heard = new ArrayList<>();
        Listener listener = heard::add;
        control.addListener(type, listener);
        cause.run();
        Workbench.await("the mouse button", () -> !heard.isEmpty());
        control.removeListener(type, listener);
    }
}
