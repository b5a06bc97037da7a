package org.espalier.lang.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.espalier.lang.lexing.Lexeme;
import org.espalier.lang.lexing.Terminal;
import org.espalier.lang.lexing.Vocabulary;

/**
 * Finds where reading can go on after an error without reporting its consequences: at the body of the broken item, or
 * at a later item. Braces show the structure if they balance, and indentation if they do not.
 */
final class Recovery {

    private final Outline outline;
    private final Vocabulary vocabulary;

    Recovery(Outline outline, Vocabulary vocabulary) {
        this.outline = outline;
        this.vocabulary = vocabulary;
    }

    /** A state that takes its next token or else lies beyond the error; empty if the rest is best left unread. */
    Optional<Progress> resume(Progress stuck) {
        if (stuck.position() == outline.size()) {
            return Optional.empty();
        }
        List<Step> path = pathToBlock(stuck);
        int item = path.isEmpty()
                ? stuck.position()
                : path.get(path.size() - 1).call().origin();
        return outline.bracesBalance() ? resumeByBraces(stuck, path, item) : resumeByIndentation(stuck, item);
    }

    /** Whether a token reads like the start of a member, as in {@code phase busy}, although it could be a name. */
    boolean looksLikeMember(int index) {
        Lexeme next = outline.token(index + 1);
        return vocabulary.softKeywords().contains(outline.token(index).text())
                && outline.token(index).terminal() == Terminal.KEYWORD
                && !outline.beginsLine(index + 1)
                && (vocabulary.canBeName(next) || next.is("{"));
    }

    boolean beginsItemOf(OpenBlock block, int index) {
        boolean keywordOnly = looksLikeMember(index);
        return block.start().matches(outline.token(index)).stream()
                .anyMatch(step -> !keywordOnly || !step.isPartOfName());
    }

    private Optional<Progress> resumeByBraces(Progress stuck, List<Step> path, int item) {
        OpenBlock block = stuck.block();
        int end = block.isFile() ? outline.size() : outline.partner(block.brace());
        boolean inHeader = true;
        for (int index = item; index < end; index = Math.max(index, outline.partner(index)) + 1) {
            if (index >= stuck.position()) {
                if (isNextItem(stuck, item, index)) {
                    return Optional.of(Progress.atItemOf(block, index));
                }
                Optional<Progress> body = inHeader ? bodyAt(index, path, block) : Optional.empty();
                if (body.isPresent()) {
                    return body;
                }
                // The braces after a skipped 'match' are its own.
                inHeader &= !outline.token(index).is("match");
            }
        }
        return block.isFile() || end < stuck.position() ? Optional.empty() : Optional.of(Progress.atItemOf(block, end));
    }

    private boolean isNextItem(Progress stuck, int item, int index) {
        boolean separate = outline.beginsLine(index)
                ? outline.indent(index) <= outline.indent(item)
                : outline.token(index - 1).is(";") && !outline.token(index).is("{");
        Terminal terminal = outline.token(index).terminal();
        boolean anotherError = index > stuck.position()
                && outline.beginsLine(index)
                && (terminal == Terminal.ID || terminal == Terminal.STRAY);
        return separate && (anotherError || beginsItemOf(stuck.block(), index));
    }

    /** Skips the rest of a broken header, if the token is the brace of a body that the item still lacks. */
    private Optional<Progress> bodyAt(int index, List<Step> path, OpenBlock block) {
        Lexeme previous = outline.token(index - 1);
        if (!outline.token(index).is("{") || previous.is("=") || previous.is("==") || previous.is("!=")) {
            return Optional.empty();
        }
        return path.stream()
                .flatMap(step -> laterSteps(step).stream())
                .map(step -> new Progress(Prefix.before(step, index), block))
                .filter(candidate -> candidate.prefix().matches(outline.token(index)).stream()
                        .anyMatch(brace -> Blocks.opensBlock(brace.element())))
                .findFirst();
    }

    private Optional<Progress> resumeByIndentation(Progress stuck, int item) {
        for (int index = stuck.position(); index < outline.size(); index++) {
            boolean continuation = outline.indent(index) > outline.indent(item);
            if (outline.beginsLine(index)
                    && !continuation
                    && !outline.token(index).is("}")) {
                OpenBlock block = stuck.block();
                while (!block.isFile() && outline.indent(block.header()) >= outline.indent(index)) {
                    block = block.outer();
                }
                if (beginsItemOf(block, index)) {
                    return Optional.of(Progress.atItemOf(block, index));
                }
            }
        }
        return Optional.empty();
    }

    /** The steps from the last token out to the item that it belongs to; none if the error lies between items. */
    private List<Step> pathToBlock(Progress stuck) {
        List<Step> path = new ArrayList<>();
        boolean betweenItems = outline.beginsLine(stuck.position()) && new Expectations(stuck.prefix()).allows(";");
        if (betweenItems || stuck.prefix().matched().isEmpty()) {
            return path;
        }
        Step step = stuck.prefix().matched().get(0);
        while (step.call() != stuck.block().call() && !step.call().isRoot()) {
            path.add(step);
            step = step.call().callers().get(0);
        }
        return path;
    }

    private static List<Step> laterSteps(Step step) {
        return Sequences.outwards(step.element())
                .flatMap(element -> Sequences.laterSiblings(element).stream())
                .map(sibling -> new Step(sibling, step.call()))
                .toList();
    }
}
