package org.espalier.ui.tests;

import static org.espalier.ui.tests.Workbench.await;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class RenameTest {
    @Test
    void renameIsPreviewedReachesClosedFilesOfOtherProjectsAndIsUndone() throws Exception {
        Editor editor = Editor.on("a.devs", "const SI|ZE = 3\n");
        IFile user =
                Projects.file(Projects.create("user", Models.PROJECT), "user.devs", "\uFEFFconst C = SIZE // SIZE\r\n");
        List<String> previewed = new ArrayList<>();
        rename(
                editor,
                "LÄNGE",
                () -> press("Preview"),
                () -> {
                    Dialogs.all(Tree.class).stream()
                            .flatMap(tree -> Arrays.stream(tree.getItems()))
                            .forEach(item -> previewed.add(item.getText()));
                    return !previewed.isEmpty();
                },
                () -> press("OK"));

        assertEquals(List.of("a.devs - my models", "user.devs - user"), previewed);
        assertEquals("const LÄNGE = 3\n", editor.text());
        assertEquals("\uFEFFconst C = LÄNGE // SIZE\r\n", new String(user.readAllBytes(), StandardCharsets.UTF_8));

        // The platform asks before it undoes what reaches beyond the editor.
        drive(new ArrayDeque<>(List.of(() -> press("OK"))), Instant.now().plusSeconds(60));
        editor.operation(ITextOperationTarget.UNDO);
        assertEquals("const SIZE = 3\n", editor.text());
        assertEquals("const C = SIZE // SIZE\r\n", user.readString());
    }

    @Test
    void renameThatWouldBreakAModelIsRefused() throws Exception {
        Editor editor = Editor.on("a.devs", "const |A = 1\nconst B = 2\n");
        String objection = "This would cause an error in a.devs on line 2: 'B' is already declared on line 1.";
        rename(
                editor,
                "B",
                () -> press("OK"),
                () -> Dialogs.all(Label.class).stream()
                        .anyMatch(label -> label.getText().contains(objection)),
                () -> press("Cancel"));
        assertEquals("const A = 1\nconst B = 2\n", editor.text());
    }

    /** The dialog is modal, so a timer takes the steps, each as soon as it can. */
    private static void rename(Editor editor, String name, BooleanSupplier... later) throws Exception {
        Deque<BooleanSupplier> steps = new ArrayDeque<>(List.of(later));
        steps.push(() -> {
            Dialogs.all(Text.class).forEach(field -> field.setText(name));
            return !Dialogs.all(Text.class).isEmpty();
        });
        editor.command("org.espalier.ui.editor.rename");
        drive(steps, Instant.now().plusSeconds(60));
        await(
                "the dialog to be gone through",
                () -> steps.isEmpty() && Dialogs.all(Button.class).isEmpty());
    }

    private static void drive(Deque<BooleanSupplier> steps, Instant deadline) {
        if (Instant.now().isAfter(deadline)) {
            press("Cancel");
        } else if (!steps.isEmpty()) {
            Display.getCurrent().timerExec(20, () -> {
                if (steps.peek().getAsBoolean()) {
                    steps.pop();
                }
                drive(steps, deadline);
            });
        }
    }

    private static boolean press(String label) {
        Optional<Button> button = Dialogs.all(Button.class).stream()
                .filter(each -> each.isEnabled()
                        && each.isVisible()
                        && each.getText().replace("&", "").startsWith(label))
                .findFirst();
        button.ifPresent(
                found -> found.getDisplay().asyncExec(() -> found.notifyListeners(SWT.Selection, new Event())));
        return button.isPresent();
    }
}
