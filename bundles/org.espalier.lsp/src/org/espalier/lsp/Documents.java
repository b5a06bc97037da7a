package org.espalier.lsp;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentRangeFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.espalier.lang.ide.names.Description;
import org.espalier.lang.ide.names.References;
import org.espalier.lang.ide.names.Symbol;
import org.espalier.lang.ide.text.Place;
import org.espalier.lang.ide.text.Range;

/** Answers the requests about documents, each for the texts as they were when it came. */
public final class Documents implements TextDocumentService {
    private final Workspace workspace;
    private final Diagnostics diagnostics;
    private final Executor threads;
    private final Changes changes;
    private volatile boolean takesSnippets;

    Documents(Workspace workspace, Diagnostics diagnostics, Executor threads) {
        this.workspace = workspace;
        this.diagnostics = diagnostics;
        this.threads = threads;
        changes = new Changes(workspace);
    }

    void setTakesSnippets(boolean takesSnippets) {
        this.takesSnippets = takesSnippets;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams opened) {
        workspace.edit(
                opened.getTextDocument().getUri(), opened.getTextDocument().getText());
        diagnostics.renewAfterEdit(opened.getTextDocument().getUri());
    }

    @Override
    public void didChange(DidChangeTextDocumentParams changed) {
        String uri = changed.getTextDocument().getUri();
        changed.getContentChanges().forEach(change -> workspace.edit(uri, change.getText()));
        diagnostics.renewAfterEdit(uri);
    }

    @Override
    public void didClose(DidCloseTextDocumentParams closed) {
        workspace.close(closed.getTextDocument().getUri());
        diagnostics.renew();
    }

    /** For a client that does not watch files, this is when changes made elsewhere are noticed. */
    @Override
    public void didSave(DidSaveTextDocumentParams saved) {
        workspace.rescan();
        diagnostics.renew();
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams at) {
        return answer(
                at.getTextDocument(), file -> Either.forRight(Completions.at(file, at.getPosition(), takesSnippets)));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams at) {
        return answer(
                at.getTextDocument(),
                file -> file.ask(base -> Description.at(
                                base, file.source(), file.positions().offsetOf(at.getPosition())))
                        .map(description -> new Hover(Markdown.of(description)))
                        .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams at) {
        return answer(
                at.getTextDocument(),
                file -> Either.forLeft(locate(file, file.symbolAt(at.getPosition()).map(Symbol::place).stream())));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams at) {
        boolean withDeclaration = at.getContext() != null && at.getContext().isIncludeDeclaration();
        return answer(
                at.getTextDocument(),
                file -> locate(
                        file,
                        file.symbolAt(at.getPosition()).stream()
                                .flatMap(symbol -> file.ask(base -> References.to(symbol, base)).stream()
                                        .filter(place -> withDeclaration || !place.equals(symbol.place())))));
    }

    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams at) {
        return answer(at.getTextDocument(), file -> {
            Positions positions = file.positions();
            return file
                    .ask(base -> References.alike(base, file.source(), positions.offsetOf(at.getPosition())))
                    .stream()
                    .map(range -> new DocumentHighlight(positions.of(range)))
                    .toList();
        });
    }

    @Override
    public CompletableFuture<Either3<org.eclipse.lsp4j.Range, PrepareRenameResult, PrepareRenameDefaultBehavior>>
            prepareRename(PrepareRenameParams at) {
        return answer(at.getTextDocument(), file -> Either3.forSecond(changes.prepareRename(file, at.getPosition())));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams at) {
        return answer(at.getTextDocument(), file -> changes.rename(file, at.getPosition(), at.getNewName()));
    }

    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams at) {
        return answer(
                at.getTextDocument(),
                file -> changes.fixes(file, at).stream()
                        .map(Either::<Command, CodeAction>forRight)
                        .toList());
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams whole) {
        return answer(
                whole.getTextDocument(),
                file -> Changes.format(file, new Range(0, file.text().length())));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> rangeFormatting(DocumentRangeFormattingParams part) {
        return answer(
                part.getTextDocument(),
                file -> Changes.format(file, file.positions().offsetsOf(part.getRange())));
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams whole) {
        return answer(
                whole.getTextDocument(),
                file -> Structure.symbols(file).stream()
                        .map(Either::<SymbolInformation, DocumentSymbol>forRight)
                        .toList());
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams whole) {
        return answer(whole.getTextDocument(), Structure::folds);
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams whole) {
        return answer(whole.getTextDocument(), Colours::of);
    }

    private List<Location> locate(Snapshot file, Stream<Place> places) {
        Map<String, Positions> bySource = new HashMap<>();
        return places.map(place -> new Location(
                        workspace.uriOf(place.source()),
                        bySource.computeIfAbsent(place.source(), file::positionsIn)
                                .of(place.range())))
                .toList();
    }

    private <T> CompletableFuture<T> answer(TextDocumentIdentifier document, Function<Snapshot, T> question) {
        Optional<Snapshot> file = workspace.snapshot(document.getUri());
        return CompletableFutures.computeAsync(threads, cancellation -> {
            cancellation.checkCanceled();
            return question.apply(file.orElseThrow(() -> Changes.refusal(
                    workspace.unreadable().getOrDefault(document.getUri(), document.getUri() + " is not open."))));
        });
    }
}
