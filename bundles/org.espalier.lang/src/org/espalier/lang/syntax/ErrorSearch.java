package org.espalier.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.xtext.AbstractRule;
import org.espalier.lang.lexing.Vocabulary;

/** Reads tokens for as long as the grammar allows, reports where it cannot, and goes on after the damage. */
final class ErrorSearch {

    /** A text with more errors than this is hardly a model, and more messages would help nobody. */
    private static final int MAX_ERRORS = 100;

    private final Outline outline;
    private final Recovery recovery;
    private final ErrorWording wording;

    ErrorSearch(Outline outline, Vocabulary vocabulary) {
        this.outline = outline;
        recovery = new Recovery(outline, vocabulary);
        wording = new ErrorWording(outline, new Hints(outline, vocabulary), new UnclosedBraces(outline, recovery));
    }

    List<SyntaxError> errors(AbstractRule entryRule) {
        List<SyntaxError> errors = new ArrayList<>();
        Optional<Progress> start = Optional.of(Progress.atStartOf(entryRule));
        while (start.isPresent() && errors.size() < MAX_ERRORS) {
            Optional<Progress> stuck = readFrom(start.get());
            stuck.map(wording::errorAt).ifPresent(errors::add);
            start = stuck.flatMap(recovery::resume);
        }
        return errors;
    }

    /** The state before the first token that does not fit; empty if all do and the text is whole. */
    private Optional<Progress> readFrom(Progress start) {
        Progress current = start;
        Progress misreadMember = null;
        while (current.position() < outline.size()) {
            int index = current.position();
            if (outline.beginsLine(index)) {
                misreadMember = index > start.position() && misreadsMember(current) ? current : null;
            }
            Optional<Progress> next = current.after(outline.token(index));
            if (next.isEmpty()) {
                return Optional.of(misreadMember == null ? current : misreadMember);
            }
            current = next.get();
        }
        return current.prefix().isWhole() ? Optional.empty() : Optional.of(current);
    }

    /**
     * After an unfinished line, the grammar takes the {@code phase} of {@code phase busy} for a name. If that line then
     * fails, the error really lies before it.
     */
    private boolean misreadsMember(Progress progress) {
        int index = progress.position();
        return recovery.looksLikeMember(index)
                && progress.prefix().matches(outline.token(index)).stream().allMatch(Step::isPartOfName);
    }
}
