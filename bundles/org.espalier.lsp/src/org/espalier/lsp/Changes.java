package org.espalier.lsp;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.espalier.lang.base.BuiltInSources;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.fixes.Fix;
import org.espalier.lang.ide.fixes.QuickFixes;
import org.espalier.lang.ide.names.Renaming;
import org.espalier.lang.ide.names.Symbol;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.FormatEdits;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.ide.text.Words;

/** Renamings, quick fixes and formatting, as edits for the client to make. */
record Changes(Workspace workspace) {
    static ResponseErrorException refusal(String reason) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, reason, null));
    }

    /** No edits for a text that does not parse. */
    static List<TextEdit> format(Snapshot file, Range range) {
        return file.positions().of(FormatEdits.of(file.text(), range).orElse(List.of()));
    }

    PrepareRenameResult prepareRename(Snapshot file, Position position) {
        Symbol symbol = symbolAt(file, position);
        if (symbol.isBuiltIn()) {
            throw refusal(Renaming.objectionTo(symbol, symbol.name()).orElseThrow());
        }
        Positions positions = file.positions();
        return new PrepareRenameResult(
                positions.of(Words.around(file.text(), positions.offsetOf(position))), symbol.name());
    }

    WorkspaceEdit rename(Snapshot file, Position position, String newName) {
        Symbol symbol = symbolAt(file, position);
        Renaming renaming = file.ask(base -> Renaming.of(base, symbol, newName));
        if (renaming.objection().isPresent()) {
            throw refusal(renaming.objection().get());
        }
        return edit(renaming.edits());
    }

    List<CodeAction> fixes(Snapshot file, CodeActionParams request) {
        Positions positions = file.positions();
        Range range = positions.offsetsOf(request.getRange());
        boolean builtIn = BuiltInSources.named(file.source().name()).isPresent();
        List<Fix> fixes = builtIn ? List.of() : file.ask(base -> QuickFixes.at(base, file.source(), range));
        return fixes.stream()
                .map(fix -> {
                    CodeAction action = new CodeAction(fix.title());
                    action.setKind(CodeActionKind.QuickFix);
                    action.setEdit(edit(Map.of(fix.source(), List.of(fix.edit()))));
                    action.setDiagnostics(request.getContext().getDiagnostics().stream()
                            .filter(diagnostic ->
                                    positions.offsetsOf(diagnostic.getRange()).touches(fix.cause()))
                            .toList());
                    return action;
                })
                .toList();
    }

    private WorkspaceEdit edit(Map<SourceText, List<Edit>> edits) {
        Map<String, List<TextEdit>> byUri = new LinkedHashMap<>();
        edits.forEach((source, own) -> byUri.put(workspace.uriOf(source.name()), new Positions(source.text()).of(own)));
        return new WorkspaceEdit(byUri);
    }

    private static Symbol symbolAt(Snapshot file, Position position) {
        return file.symbolAt(position).orElseThrow(() -> refusal("There is no known name here."));
    }
}
