package org.espalier.ui.results.chart;

import org.espalier.ui.debug.running.Run;
import org.espalier.ui.debug.running.RunObserver;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.results.RunView;
import org.espalier.ui.results.series.Recording;

/** Records each simulation for the Chart view, and reports how far it has come. */
public final class ChartObserver implements RunObserver {
    @Override
    public void started(Run run) {
        Recording recording = new Recording();
        String until = run.settings().get(Field.UNTIL);
        double end = until.isEmpty() ? Double.POSITIVE_INFINITY : Double.parseDouble(until);
        run.output().tap(rows -> {
            recording.read(rows, time -> run.report(time / end));
            if (Double.isFinite(end) && run.process().onExit().join().exitValue() == 0) {
                recording.extendTo(end);
            }
        });
        RunView.follow(ChartView.ID, ChartView.class, run, recording);
    }
}
