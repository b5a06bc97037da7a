package org.espalier.diagram.editing;

import com.google.common.collect.HashMultiset;
import com.google.common.collect.Lists;
import com.google.common.collect.Multiset;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.launching.ParsedText;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.Range;

/** Checks the texts that some edits would give. So a diagram allows just what the language does, and says it in the same words. */
final class Trial {
    private final ModelBase base;
    private final Map<SourceText, List<Edit>> edits;
    private final Map<SourceText, SourceText> drafts = new LinkedHashMap<>();

    Trial(ModelBase base, Map<SourceText, List<Edit>> edits) {
        this.base = base;
        this.edits = edits;
        edits.forEach((source, own) ->
                drafts.put(source, new SourceText(source.name(), Edit.apply(own, source.text()))));
    }

    Outcome requireSyntax() {
        return drafts.values().stream()
                        .anyMatch(draft -> ParsedText.of(draft.text()).hasSyntaxErrors())
                ? new Outcome.Refused("The text could no longer be read after that.")
                : new Outcome.Edited(edits);
    }

    /** Errors that are there already do not stand in the way, even if their wording changes. */
    Outcome requireNoNewError() {
        for (SourceText source : drafts.keySet()) {
            List<Problem> before = errorsOf(source);
            List<Problem> after = base.withDrafts(drafts.values(), () -> errorsOf(drafts.get(source)));
            Multiset<String> known = HashMultiset.create(Lists.transform(before, Problem::message));
            Optional<Problem> caused = after.stream()
                    .filter(error -> !known.remove(error.message()))
                    .filter(error -> after.size() > before.size() || isInNewText(error, edits.get(source)))
                    .findFirst();
            if (caused.isPresent()) {
                String message = caused.get().message();
                return new Outcome.Refused(
                        message.substring(0, 1).toUpperCase(Locale.ROOT) + message.substring(1) + ".");
            }
        }
        return requireSyntax();
    }

    private List<Problem> errorsOf(SourceText source) {
        return base.problems(source).stream().filter(Problem::isError).toList();
    }

    private static boolean isInNewText(Problem error, List<Edit> edits) {
        return edits.stream().anyMatch(edit -> {
            int end = Edit.moved(edit.range().end(), edits);
            return new Range(end - edit.text().length(), end)
                    .touches(new Range(error.offset(), error.offset() + error.length()));
        });
    }
}
