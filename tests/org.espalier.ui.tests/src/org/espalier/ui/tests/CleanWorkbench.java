package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.intro.IIntroManager;
import org.eclipse.ui.intro.IIntroPart;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Empties the workbench after a test, and fails the test if an error was logged since the one before. */
final class CleanWorkbench implements BeforeEachCallback, AfterEachCallback {
    private static final Pattern ERROR_ENTRY = Pattern.compile("(?m)^!ENTRY \\S+ " + IStatus.ERROR + " ");

    private static int checkedLogLength;
    private static Optional<Boolean> welcomed = Optional.empty();

    /** Whether the first test found the welcome page open. */
    static boolean startedWithWelcome() {
        return welcomed.orElseThrow();
    }

    /** The welcome page would cover all else. */
    @Override
    public void beforeEach(ExtensionContext context) {
        IIntroManager intros = PlatformUI.getWorkbench().getIntroManager();
        Optional<IIntroPart> open = Optional.ofNullable(intros.getIntro());
        welcomed = welcomed.or(() -> Optional.of(open.isPresent()));
        open.ifPresent(intros::closeIntro);
    }

    @Override
    public void afterEach(ExtensionContext context) throws Exception {
        Runs.clear();
        Workbench.page().closeAllEditors(false);
        ResourcesPlugin.getWorkspace().getRoot().delete(true, true, null);
        Workbench.awaitIdle();
        failOnLoggedError();
    }

    /** Reads the file, because a listener would miss what was logged while the workbench started. */
    private static void failOnLoggedError() throws IOException {
        Path log = Platform.getLogFileLocation().toPath();
        String text = Files.exists(log) ? Files.readString(log) : "";
        String added = text.substring(Math.min(checkedLogLength, text.length()));
        checkedLogLength = text.length();
        Matcher error = ERROR_ENTRY.matcher(added);
        if (error.find()) {
            fail("An error was logged: " + added.substring(error.start()));
        }
    }
}
