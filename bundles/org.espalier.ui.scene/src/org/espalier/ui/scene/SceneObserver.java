package org.espalier.ui.scene;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.ui.IWorkbenchPage;
import org.espalier.scene.Film;
import org.espalier.scene.FilmReader;
import org.espalier.ui.debug.running.Run;
import org.espalier.ui.debug.running.RunObserver;
import org.espalier.ui.debug.settings.Field;

/** Reads the scene of a run as it is written, and opens the Scene view once there is something to see. */
public final class SceneObserver implements RunObserver {
    private static final int POLL_MILLIS = 30;

    @Override
    public void started(Run run) {
        SafeRunner.run(() -> {
            for (String name : run.settings().expanded(Field.SCENE)) {
                Path file = run.project().getLocation().toPath().resolve(name);
                run.output().tap(rows -> {
                    // Before the run prints anything, the file may still be that of an earlier one.
                    boolean begun = rows.readLine() != null;
                    rows.close();
                    if (begun) {
                        follow(run, file);
                    }
                });
            }
        });
    }

    private static void follow(Run run, Path file) throws IOException {
        Film film = new Film();
        AtomicBoolean live = new AtomicBoolean(true);
        try (FilmReader reader = new FilmReader(file, film)) {
            for (boolean over = false; !over; ) {
                over = run.process().waitFor(POLL_MILLIS, TimeUnit.MILLISECONDS);
                boolean wasEmpty = film.changes() == 0;
                reader.catchUp();
                if (wasEmpty && film.changes() > 0) {
                    SceneView.open(
                            new Showing(run.configuration().getName(), Optional.of(run.project()), film, live::get),
                            IWorkbenchPage.VIEW_VISIBLE);
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        } finally {
            live.set(false);
        }
    }
}
