package org.espalier.ui.debugger.chart;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.espalier.debug.events.Event;
import org.espalier.ui.debugger.views.TimelineView;
import org.espalier.ui.results.plot.Colours;

/** Draws a sequence chart, back to front. */
record SequencePainter(GC gc, Rectangle area, Sequence sequence, Viewport view, Colours colours) {
    private static final int BAND = 10;
    private static final int DOT = 4;
    private static final int HEAD = 8;
    private static final int OPAQUE = 255;

    void paint(long current) {
        gc.setAntialias(SWT.ON);
        fill(colours.background(), OPAQUE, area);
        sequence.instants().forEach(this::shade);
        gc.setForeground(colours.faint());
        for (int lane = Math.max(0, view.laneAt(0));
                lane < Math.min(sequence.lanes().size(), view.laneAt(area.height) + 1);
                lane++) {
            gc.drawLine(view.x(sequence.birthOf(lane)), view.y(lane), view.x(sequence.deathOf(lane)), view.y(lane));
        }
        List<Sequence.Stay> stays = sequence.stays();
        List<String> phases = stays.stream()
                .filter(Sequence.Stay::timed)
                .map(Sequence.Stay::phase)
                .distinct()
                .sorted()
                .toList();
        stays.forEach(stay -> paint(stay, stay.timed() ? colours.line(phases.indexOf(stay.phase())) : colours.faint()));
        sequence.arrows().forEach(this::paint);
        for (int index = 0; index < sequence.events().size(); index++) {
            mark(index, sequence.events().get(index).id() == current);
        }
        paintTimes();
        paintNames();
    }

    /** On a linear axis an instant has no width, and gets a narrow strip. */
    private void shade(Sequence.Instant instant) {
        if (instant.last() > instant.first()) {
            int from = view.x(sequence.positionOf(instant.first()));
            int to = view.x(sequence.positionOf(instant.last()));
            int margin = from == to ? DOT : (int) (view.unit() * 0.35);
            fill(colours.faint(), 36, new Rectangle(from - margin, 0, to - from + 2 * margin, area.height));
        }
    }

    private void paint(Sequence.Stay stay, Color colour) {
        int from = Math.max(view.gutter(), view.x(stay.from()));
        int to = Math.min(area.width, view.x(stay.to()));
        int y = view.y(stay.lane());
        if (to > from) {
            fill(colour, stay.timed() ? 170 : 60, new Rectangle(from, y - BAND / 2, to - from, BAND + 1));
            if (gc.stringExtent(stay.phase()).x + BAND < to - from) {
                gc.setForeground(colour);
                gc.drawString(stay.phase(), from + BAND, y - BAND / 2 - view.line(), true);
            }
        }
    }

    /** A message whose sender is not shown comes in from above. */
    private void paint(Sequence.Arrow arrow) {
        int toX = view.x(sequence.positionOf(arrow.receipt()));
        int toY = view.y(sequence.laneOf(arrow.receipt()));
        int fromX = arrow.sending() < 0 ? toX - BAND : view.x(sequence.positionOf(arrow.sending()));
        int fromY = arrow.fromLane() < 0 ? toY - view.line() - DOT : view.y(arrow.fromLane());
        if (toX < view.gutter() || fromX > area.width) {
            return;
        }
        double angle = Math.atan2(toY - fromY, toX - fromX);
        int tipX = toX - (int) Math.round(DOT * Math.cos(angle));
        int tipY = toY - (int) Math.round(DOT * Math.sin(angle));
        gc.setForeground(colours.text());
        gc.setBackground(colours.text());
        gc.drawLine(fromX, fromY, tipX, tipY);
        gc.fillPolygon(new int[] {
            tipX,
            tipY,
            tipX - (int) Math.round(HEAD * Math.cos(angle - 0.4)),
            tipY - (int) Math.round(HEAD * Math.sin(angle - 0.4)),
            tipX - (int) Math.round(HEAD * Math.cos(angle + 0.4)),
            tipY - (int) Math.round(HEAD * Math.sin(angle + 0.4))
        });
        if (gc.stringExtent(arrow.port()).x < 2 * view.unit() && toX - fromX > BAND) {
            gc.drawString(arrow.port(), toX + DOT, toY + BAND / 2 - 1, true);
        }
    }

    /** A transition is a dot, a message a ring, and a change of structure a square. */
    private void mark(int index, boolean isCurrent) {
        Event.Kind kind = sequence.events().get(index).kind();
        int x = view.x(sequence.positionOf(index));
        int y = view.y(sequence.laneOf(index));
        if (x < view.gutter() || x > area.width) {
            return;
        }
        if (isCurrent) {
            gc.setForeground(colours.line(1));
            gc.setLineWidth(2);
            gc.drawLine(x, view.header(), x, area.height);
            gc.drawOval(x - 2 * DOT, y - 2 * DOT, 4 * DOT, 4 * DOT);
            gc.setLineWidth(1);
        }
        gc.setForeground(colours.text());
        gc.setBackground(kind.isTransition() || kind == Event.Kind.ADD ? colours.text() : colours.background());
        if (kind == Event.Kind.ADD || kind == Event.Kind.REMOVE) {
            gc.fillRectangle(x - DOT, y - DOT, 2 * DOT, 2 * DOT);
            gc.drawRectangle(x - DOT, y - DOT, 2 * DOT, 2 * DOT);
        } else {
            gc.fillOval(x - DOT, y - DOT, 2 * DOT + 1, 2 * DOT + 1);
            gc.drawOval(x - DOT, y - DOT, 2 * DOT, 2 * DOT);
        }
    }

    private void paintTimes() {
        fill(colours.background(), OPAQUE, new Rectangle(0, 0, area.width, view.header()));
        gc.setForeground(colours.faint());
        gc.drawLine(0, view.header(), area.width, view.header());
        int free = view.gutter();
        for (Sequence.Instant instant : sequence.instants()) {
            int x = view.x(sequence.positionOf(instant.first()));
            boolean reachesIn = x < free
                    && free == view.gutter()
                    && view.x(sequence.positionOf(instant.last())) > free + view.gutter();
            if ((x >= free || reachesIn) && x < area.width) {
                int left = Math.max(x, free);
                gc.drawLine(x, view.header() - DOT, x, view.header());
                gc.drawString(instant.time(), left, 1, true);
                free = left + gc.stringExtent(instant.time()).x + BAND;
            }
        }
    }

    private void paintNames() {
        fill(colours.background(), OPAQUE, new Rectangle(0, 0, view.gutter(), area.height));
        gc.setForeground(colours.text());
        gc.setClipping(0, view.header(), view.gutter() - DOT, area.height);
        for (int lane = 0; lane < sequence.lanes().size(); lane++) {
            gc.drawString(
                    TimelineView.shortened(sequence.lanes().get(lane)), DOT, view.y(lane) - view.line() / 2, true);
        }
    }

    private void fill(Color colour, int alpha, Rectangle rectangle) {
        gc.setBackground(colour);
        gc.setAlpha(alpha);
        gc.fillRectangle(rectangle);
        gc.setAlpha(OPAQUE);
    }
}
