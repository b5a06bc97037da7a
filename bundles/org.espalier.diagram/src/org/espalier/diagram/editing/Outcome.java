package org.espalier.diagram.editing;

import java.util.List;
import java.util.Map;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.text.Edit;

/** What an operation comes to. */
public sealed interface Outcome {
    /** The smallest edits that do it, for each source that changes. The texts parse afterwards, and keep their comments. */
    record Edited(Map<SourceText, List<Edit>> edits) implements Outcome {}

    /** It cannot be done. The reason is a sentence for the user. */
    record Refused(String reason) implements Outcome {}
}
