package org.espalier.ui.scene;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Scale;

/** The controls that move through a film. At the film's end they stay there as it grows. */
final class Player extends Composite {
    private static final int POSITIONS = 1000;
    private static final int FRAME_MILLIS = 40;
    private static final List<Integer> SECONDS = List.of(5, 15, 60, 300);

    private final Runnable changed;
    private final Runnable ticker = this::tick;
    private final Button play;
    private final Scale slider;
    private final Combo length;

    /** From 0 at the film's start to 1 at its end. */
    private double position = 1;

    private boolean playing;
    private long lastFrame;

    Player(Composite parent, Runnable changed) {
        super(parent, SWT.NONE);
        this.changed = changed;
        GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 2).applyTo(this);
        play = new Button(this, SWT.PUSH);
        play.setText("Pause");
        GridDataFactory.swtDefaults()
                .hint(play.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT)
                .applyTo(play);
        play.addListener(SWT.Selection, event -> toggle());
        slider = new Scale(this, SWT.HORIZONTAL);
        slider.setMaximum(POSITIONS);
        slider.setPageIncrement(POSITIONS / 20);
        slider.setToolTipText("The time that is shown");
        slider.addListener(SWT.Selection, event -> {
            setPlaying(false);
            moveTo(slider.getSelection() / (double) POSITIONS);
        });
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(slider);
        length = new Combo(this, SWT.READ_ONLY);
        SECONDS.forEach(seconds -> length.add("in " + seconds + " s"));
        length.setToolTipText("How long it takes to play the whole run");
        length.select(1);
        reset();
    }

    double position() {
        return position;
    }

    /** Stops at the end. */
    void reset() {
        setPlaying(false);
        position = 1;
        slider.setSelection(POSITIONS);
    }

    private void toggle() {
        setPlaying(!playing);
        if (playing) {
            position = position < 1 ? position : 0;
            lastFrame = System.nanoTime();
            tick();
        }
    }

    private void tick() {
        if (isDisposed() || !playing) {
            return;
        }
        long now = System.nanoTime();
        moveTo(Math.min(1, position + (now - lastFrame) / 1e9 / SECONDS.get(length.getSelectionIndex())));
        lastFrame = now;
        setPlaying(position < 1);
        getDisplay().timerExec(FRAME_MILLIS, ticker);
    }

    private void moveTo(double next) {
        position = next;
        slider.setSelection((int) Math.round(next * POSITIONS));
        changed.run();
    }

    private void setPlaying(boolean next) {
        playing = next;
        play.setText(playing ? "Pause" : "Play");
    }
}
