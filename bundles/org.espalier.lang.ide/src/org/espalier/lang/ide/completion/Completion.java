package org.espalier.lang.ide.completion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import org.eclipse.xtext.Keyword;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.names.Kind;
import org.espalier.lang.ide.text.Lines;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.ide.text.Words;
import org.espalier.lang.ide.unfinished.Blank;

/**
 * The proposals at a caret, best first.
 *
 * @param replaced the part of the word before the caret
 */
public record Completion(Range replaced, List<Proposal> proposals) {
    private static final Set<String> UNWANTED_KEYWORDS = Set.of("native", "and", "or", "implies");

    public static Completion at(ModelBase base, SourceText source, int caret) {
        String text = source.text();
        Range word = Words.around(text, caret);
        Range replaced = new Range(word.start(), caret);
        String typed = replaced.in(text);
        List<Proposal> proposals = new ArrayList<>();
        Blank.at(text, word).ifPresent(blank -> {
            for (String draftText : blank.drafts()) {
                SourceText draft = new SourceText(source.name(), draftText);
                proposals.addAll(base.withDrafts(
                        List.of(draft), () -> NameProposals.at(base, draft, word.start(), typed, text)));
            }
            proposals.addAll(Template.proposals(blank, Lines.ending(text) + Lines.indentation(text, caret)));
            boolean beginsLine = text.substring(Lines.around(text, caret).start(), word.start())
                    .isBlank();
            blank.keywords().stream()
                    .map(Keyword::getValue)
                    .filter(keyword -> isOffered(keyword, beginsLine))
                    .sorted()
                    .forEach(keyword -> proposals.add(Proposal.ofWord(Kind.KEYWORD, keyword)));
        });
        Comparator<Proposal> order = Comparator.comparing(
                        (Proposal each) -> !each.label().equals(typed))
                .thenComparing(each -> each.addedImport().isPresent())
                .thenComparing(each -> !each.label().startsWith(typed));
        return new Completion(
                replaced,
                proposals.stream()
                        .filter(each -> Proposal.matches(each.label(), typed))
                        .distinct()
                        .sorted(order)
                        .toList());
    }

    /** Whether a word is the best proposal that it matches already, so that there is nothing to complete. */
    public boolean isFinished(String typed) {
        return proposals.stream()
                .filter(proposal -> proposal.label().equals(typed))
                .findFirst()
                .filter(proposal -> proposal.addedImport().isEmpty()
                        && proposal.snippet().text().equals(typed))
                .isPresent();
    }

    /** An operator could continue the line before, but hardly ever does. */
    private static boolean isOffered(String keyword, boolean beginsLine) {
        return Character.isLetter(keyword.charAt(0)) && !(beginsLine && UNWANTED_KEYWORDS.contains(keyword));
    }
}
