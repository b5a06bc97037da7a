package org.espalier.lsp;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.espalier.lang.ide.completion.Completion;
import org.espalier.lang.ide.completion.Proposal;
import org.espalier.lang.ide.completion.Snippet;
import org.espalier.lang.ide.names.Kind;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.Range;

/** Proposals as the protocol's completion items. */
final class Completions {
    private Completions() {}

    /** The list is never complete, since each letter can bring more declarations to import. */
    static CompletionList at(Snapshot file, Position position, boolean takesSnippets) {
        Positions positions = file.positions();
        Completion completion = file.ask(base -> Completion.at(base, file.source(), positions.offsetOf(position)));
        List<CompletionItem> items = new ArrayList<>();
        for (Proposal proposal : completion.proposals()) {
            CompletionItem item = new CompletionItem(proposal.label());
            item.setKind(kindOf(proposal.kind()));
            item.setDetail(proposal.label() + proposal.detail());
            item.setSortText(String.format(Locale.ROOT, "%05d", items.size()));
            proposal.description().map(Markdown::of).ifPresent(item::setDocumentation);
            String text = takesSnippets
                    ? withFields(proposal.snippet())
                    : proposal.snippet().text();
            item.setTextEdit(Either.forLeft(new TextEdit(positions.of(completion.replaced()), text)));
            item.setInsertTextFormat(takesSnippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
            item.setInsertTextMode(InsertTextMode.AsIs);
            item.setAdditionalTextEdits(
                    positions.of(proposal.addedImport().stream().toList()));
            items.add(item);
        }
        return new CompletionList(true, items);
    }

    /** Names and templates hold neither '$' nor '\', and a brace is special only inside a field. */
    private static String withFields(Snippet snippet) {
        List<Edit> marks = new ArrayList<>();
        for (Range field : snippet.fields()) {
            marks.add(new Edit(field, "${" + (marks.size() + 1) + ":" + field.in(snippet.text()) + "}"));
        }
        if (snippet.caret() < snippet.text().length()) {
            marks.add(Edit.insert(snippet.caret(), "$0"));
        }
        marks.sort(Comparator.comparingInt(mark -> mark.range().start()));
        return Edit.apply(marks, snippet.text());
    }

    private static CompletionItemKind kindOf(Kind kind) {
        return switch (kind) {
            case ATOMIC, COUPLED, STRUCTURE, ENTITY, STUDY, TEST -> CompletionItemKind.Class;
            case TYPE -> CompletionItemKind.Struct;
            case CASE, PHASE -> CompletionItemKind.EnumMember;
            case FUNCTION -> CompletionItemKind.Function;
            case CONSTANT -> CompletionItemKind.Constant;
            case FIELD, STATE, COMPONENT -> CompletionItemKind.Field;
            case INPUT, OUTPUT -> CompletionItemKind.Event;
            case PACKAGE -> CompletionItemKind.Module;
            case KEYWORD -> CompletionItemKind.Keyword;
            case TEMPLATE -> CompletionItemKind.Snippet;
            default -> CompletionItemKind.Variable;
        };
    }
}
