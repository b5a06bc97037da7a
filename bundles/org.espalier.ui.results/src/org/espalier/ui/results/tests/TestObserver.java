package org.espalier.ui.results.tests;

import org.espalier.ui.debug.running.Run;
import org.espalier.ui.debug.running.RunObserver;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.results.RunView;

/** Collects the outcomes of each run of tests for the Model Tests view. */
public final class TestObserver implements RunObserver {
    @Override
    public void started(Run run) {
        TestLog log = new TestLog(run.settings().lines(Field.TESTS));
        run.output()
                .tap(output -> output.lines().forEach(line -> {
                    log.read(line);
                    run.report(log.shareDone());
                }));
        RunView.follow(TestView.ID, TestView.class, run, log);
    }
}
