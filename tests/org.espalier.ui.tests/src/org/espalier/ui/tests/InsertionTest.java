package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.text.Edit;
import org.espalier.ui.catalog.ModelEntry;
import org.espalier.ui.modelbase.Insertion;
import org.junit.jupiter.api.Test;

class InsertionTest {
    private static final SourceText LIBRARY =
            new SourceText("lib.devs", "package lib\natomic Queue<T>(size: int, rate: real = 1) { phase idle }");
    private static final ModelEntry QUEUE = ModelEntry.in(ModelBase.of(List.of(LIBRARY)), LIBRARY, Optional.empty())
            .get(0);

    @Test
    void componentFollowsTheLastOneAndItsComment() throws Exception {
        assertEquals("""
                package app // mine

                import lib.Queue
                coupled A { }
                coupled B {
                  component queue: A; // the first
                  component queue2: Queue<T>(size = size)
                  connect queue.out -> queue.in
                }
                """, inserted("""
                package app // mine
                coupled A { }
                coupled B {
                  component queue: A; // the first
                  connect| queue.out -> queue.in
                }
                """));
    }

    @Test
    void lineEndsAndImportsAreRespected() throws Exception {
        assertEquals(
                "import lib.*\r\ncoupled A {\r\n  component queue: Queue<T>(size = size)\r\n}\r\n",
                inserted("|import lib.*\r\ncoupled A {\r\n}\r\n"));
    }

    @Test
    void nameThatIsInUseIsNotImported() throws Exception {
        assertEquals(
                "coupled A {\n  component q: Queue // own\n  component queue: lib.Queue<T>(size = size)\n}",
                inserted("coupled A {\n  component q: Queue // own\n|}"));
    }

    @Test
    void aspectTakesAComponentToo() throws Exception {
        assertEquals(
                "package lib ses S { entity E { aspect a { component queue: Queue<T>(size = size) } } }",
                inserted("package lib ses S { entity E { aspect a {|} } }"));
    }

    @Test
    void textWithoutAPlaceIsRefused() {
        assertEquals(
                "The open file has a syntax error. Mend that first.",
                assertThrows(CoreException.class, () -> inserted("coupled A { | component }"))
                        .getMessage());
        assertEquals(
                "Put the caret in the coupled model or the aspect that is to get the component.",
                assertThrows(CoreException.class, () -> inserted("coupled A {}\n|\ncoupled B {}"))
                        .getMessage());
    }

    /** A bar marks the caret. */
    private static String inserted(String marked) throws CoreException {
        String text = marked.replace("|", "");
        return Edit.apply(Insertion.of(QUEUE, text, marked.indexOf('|')).edits(), text);
    }
}
