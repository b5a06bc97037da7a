package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;

/** Finds and works dialogs and pop-ups. */
final class Dialogs {
    private Dialogs() {}

    /** The widgets of a type in those that are visible. */
    static <T extends Control> List<T> all(Class<T> type) {
        return Stream.of(Display.getCurrent().getShells())
                .filter(shell -> shell.isVisible() && shell.getParent() != null)
                .flatMap(shell -> Controls.all(shell, type).stream())
                .toList();
    }

    /** Works on a dialog from within its own event loop, and gives what it saw there. The work must close it. */
    static <T> T in(String title, Function<Shell, T> work) throws Exception {
        Display display = Display.getCurrent();
        CompletableFuture<T> seen = new CompletableFuture<>();
        display.timerExec(0, new Runnable() {
            @Override
            public void run() {
                Optional<Shell> dialog = Stream.of(display.getShells())
                        .filter(shell -> shell.isVisible() && shell.getText().equals(title))
                        .findFirst();
                if (dialog.isPresent()) {
                    try {
                        seen.complete(work.apply(dialog.get()));
                    } catch (RuntimeException | AssertionError e) {
                        seen.completeExceptionally(e);
                        dialog.get().close();
                    }
                } else if (!seen.isDone()) {
                    display.timerExec(10, this);
                }
            }
        });
        try {
            Workbench.await("the dialog " + title, seen::isDone);
            return seen.get();
        } finally {
            seen.cancel(false);
        }
    }

    static Button button(Shell dialog, String label) {
        return Controls.visible(dialog, Button.class).stream()
                .filter(button -> button.getText().replace("&", "").equals(label))
                .findFirst()
                .orElseThrow();
    }

    /** Presses a button, and gives the text that the dialog showed. */
    static String press(Shell dialog, String label) {
        String shown = Controls.visible(dialog, Label.class).stream()
                .map(Label::getText)
                .collect(Collectors.joining());
        assertTrue(button(dialog, label).isEnabled(), label);
        button(dialog, label).notifyListeners(SWT.Selection, new Event());
        return shown;
    }
}
