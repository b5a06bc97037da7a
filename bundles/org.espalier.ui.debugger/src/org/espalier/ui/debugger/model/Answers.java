package org.espalier.ui.debugger.model;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.PlatformUI;
import org.espalier.ui.Background;

/** Deals with the adapter's answers, which fail as a matter of course when the run has moved on or ended. */
public final class Answers {
    private Answers() {}

    /** Waits, so it is not for the UI thread. Empty if the request has failed. */
    public static <T> Optional<T> await(CompletableFuture<T> answer) {
        return answer.handle((value, failure) -> Optional.ofNullable(value)).join();
    }

    /** Uses an answer, or the reason why there is none, on the UI thread. */
    public static <T> void use(CompletableFuture<T> answer, Consumer<T> success, Consumer<String> refusal) {
        answer.whenComplete((value, failure) -> Background.onUiThread(() -> {
            if (failure == null) {
                success.accept(value);
            } else {
                refusal.accept(reason(failure));
            }
        }));
    }

    /** As a sentence. */
    public static String reason(Throwable failure) {
        return sentence(
                String.valueOf((failure instanceof CompletionException ? failure.getCause() : failure).getMessage()));
    }

    /** The adapter words its reasons as the command line does, without a capital or a full stop. */
    public static String sentence(String text) {
        boolean beginsWithWord = text.matches("(?s)[a-z]+ .*");
        return (beginsWithWord ? Character.toUpperCase(text.charAt(0)) + text.substring(1) : text)
                + (text.matches("(?s).*[.?]") ? "" : ".");
    }

    /** Shows why something that the user has asked for cannot be done. */
    public static Consumer<String> complaint(String title) {
        return reason -> MessageDialog.openError(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(), title, reason);
    }
}
