package org.espalier.ui;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/** Reaches the page that the user works in, from any thread. */
public final class Pages {
    /** Opens views or editors. */
    public interface Use {
        void accept(IWorkbenchPage page) throws CoreException;
    }

    private Pages() {}

    /** Does nothing if the workbench has no window left. */
    public static void post(Use use) {
        Background.onUiThread(() -> {
            IWorkbench workbench = PlatformUI.getWorkbench();
            Optional<IWorkbenchPage> page = Stream.concat(
                            Stream.ofNullable(workbench.getActiveWorkbenchWindow()),
                            Stream.of(workbench.getWorkbenchWindows()))
                    .flatMap(window -> Stream.ofNullable(window.getActivePage()))
                    .findFirst();
            try {
                if (page.isPresent()) {
                    use.accept(page.get());
                }
            } catch (CoreException e) {
                Failures.show(e);
            }
        });
    }
}
