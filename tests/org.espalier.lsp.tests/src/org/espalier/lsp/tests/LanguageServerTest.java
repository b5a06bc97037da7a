package org.espalier.lsp.tests;

import static org.espalier.lsp.tests.Client.answer;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.stream.IntStream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionContext;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FileChangeType;
import org.eclipse.lsp4j.FileEvent;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.FormattingOptions;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceContext;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextEdit;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** One server serves all the tests, each of which has a package of its own. */
class LanguageServerTest {
    private static final String PARTS = """
            package parts
            /** Serves <b>*one*</b> `job`. */
            atomic Server(speed: real) {
              input in: int
              phase idle
            }
            """;

    @TempDir
    static Path scratch;

    private static Path folder;
    private static Client client;

    @BeforeAll
    static void start() throws Exception {
        folder = Files.createDirectories(scratch.resolve("my models"));
        Files.writeString(folder.resolve("parts.devs"), PARTS, StandardCharsets.UTF_16);
        Files.writeString(Files.createDirectories(folder.resolve(".hidden")).resolve("twin.devs"), PARTS);
        client = new Client(folder, scratch.resolve("log"));
    }

    @AfterAll
    static void shutsDownCleanly() throws Exception {
        try {
            answer(client.server.shutdown());
            client.server.exit();
            assertEquals(0, client.exitStatus());
            assertEquals("", Files.readString(scratch.resolve("log")));
        } finally {
            client.process.destroy();
        }
    }

    @Test
    void unsavedEditBreaksAClosedFileAndClosingMendsIt() throws Exception {
        String user = saved("user.devs", "package a\r\n// 😀\r\nconst B = /* 😀 */ SIZE\r\n");
        TextDocumentIdentifier size =
                client.open(saved("size.devs", "package a const SIZE = 1"), "package a const SIZE = 1");
        client.change(size, "package a const LÄNGE = 1");
        Diagnostic problem = client.awaitProblems(user, 1).get(0);
        assertEquals("unknown name 'SIZE'", problem.getMessage().getLeft());
        assertEquals(range(2, 19, 23), problem.getRange());
        assertEquals(List.of("workspace/didChangeWatchedFiles"), client.registered);

        client.documents().didClose(new DidCloseTextDocumentParams(size));
        client.awaitProblems(user, 0);
    }

    @Test
    void solversFindingsAreReportedForADocumentWithoutAFile() throws Exception {
        client.open("untitled:1", "ses S { entity R(n: int in 1..2) rule n == 1 }\npruning P of S { n = 2 }");
        assertTrue(client.awaitProblems("untitled:1", 1)
                .get(0)
                .getMessage()
                .getLeft()
                .contains("conflicts with the rule"));
    }

    @Test
    void fileInALegacyEncodingIsReportedUntilItIsDeleted() throws Exception {
        Path file = Files.writeString(folder.resolve("legacy.devs"), "// crème", StandardCharsets.ISO_8859_1);
        String uri = announce(file, FileChangeType.Created);
        assertTrue(client.awaitProblems(uri, 1).get(0).getMessage().getLeft().contains("save it as UTF-8"));
        Files.delete(file);
        client.awaitProblems(announce(file, FileChangeType.Deleted), 0);
    }

    @Test
    void completionBringsFieldsAndAnImport() throws Exception {
        TextDocumentIdentifier document = open("b.devs", "package b\ncoupled C {\n  component s: Serv\n");
        CompletionItem item = answer(client.documents().completion(new CompletionParams(document, new Position(2, 19))))
                .getRight()
                .getItems()
                .stream()
                .filter(each -> each.getDetail().endsWith("parts"))
                .findFirst()
                .orElseThrow();
        assertEquals(
                new TextEdit(range(2, 15, 19), "Server(${1:speed})"),
                item.getTextEdit().getLeft());
        assertEquals(List.of(new TextEdit(range(0, 9, 9), "\n\nimport parts.Server")), item.getAdditionalTextEdits());
    }

    @Test
    void hoverKeepsADocCommentAsText() throws Exception {
        TextDocumentIdentifier document = open("c.devs", "package c import parts.Server");
        assertEquals(
                "```devs\natomic Server(speed: real)\ninput in: int\n```\n\nServes \\<b\\>\\*one\\*\\<\\/b\\> `job`.\n\nIn `parts`",
                answer(client.documents().hover(new HoverParams(document, new Position(0, 25))))
                        .getContents()
                        .getRight()
                        .getValue());
        assertNull(answer(client.documents().hover(new HoverParams(document, new Position(0, 2)))));
    }

    @Test
    void definitionInTheLibraryIsAFileThatCanBeNavigated() throws Exception {
        TextDocumentIdentifier document = open("d.devs", "package d import espalier.basic.Delay");
        Location delay = answer(client.documents().definition(new DefinitionParams(document, new Position(0, 34))))
                .getLeft()
                .get(0);
        String library = Files.readString(Path.of(URI.create(delay.getUri())));
        assertTrue(library.lines()
                .toList()
                .get(delay.getRange().getStart().getLine())
                .startsWith("atomic Delay<T>"));

        ReferenceParams uses = new ReferenceParams(
                client.open(delay.getUri(), library), delay.getRange().getStart(), new ReferenceContext(false));
        assertEquals(
                List.of(new Location(document.getUri(), range(0, 32, 37))),
                answer(client.documents().references(uses)));
    }

    @Test
    void renameEditsEveryFileOrSaysWhyNot() throws Exception {
        String user = saved("e2.devs", "package e\nconst B = A");
        TextDocumentIdentifier document = open("e1.devs", "package e\nconst A = 1");
        Position name = new Position(1, 6);
        assertEquals(
                "A",
                answer(client.documents().prepareRename(new PrepareRenameParams(document, name)))
                        .getSecond()
                        .getPlaceholder());
        assertEquals(
                Map.of(
                        document.getUri(),
                        List.of(new TextEdit(range(1, 6, 7), "Größe")),
                        user,
                        List.of(new TextEdit(range(1, 10, 11), "Größe"))),
                answer(client.documents().rename(new RenameParams(document, name, "Größe")))
                        .getChanges());
        Exception refusal = assertThrows(
                ExecutionException.class,
                () -> answer(client.documents().rename(new RenameParams(document, name, "B"))));
        assertTrue(refusal.getMessage().contains("'B' is already declared"), refusal.getMessage());
    }

    @Test
    void quickFixAddsAPhase() throws Exception {
        TextDocumentIdentifier document =
                open("f.devs", "package f\natomic A {\n  phase a after 1 { internal { goto done } }\n}");
        List<Diagnostic> problems = client.awaitProblems(document.getUri(), 1);
        CodeActionParams request =
                new CodeActionParams(document, problems.get(0).getRange(), new CodeActionContext(problems));
        CodeAction fix = answer(client.documents().codeAction(request)).get(1).getRight();
        assertEquals(
                Map.of(document.getUri(), List.of(new TextEdit(range(2, 44, 44), "\n  phase done"))),
                fix.getEdit().getChanges());
        assertEquals(problems, fix.getDiagnostics());
    }

    @Test
    void formattingLeavesTextThatDoesNotParseAlone() throws Exception {
        TextDocumentIdentifier document = open("g.devs", "package g\n\nconst  A = 1\n");
        DocumentFormattingParams request = new DocumentFormattingParams(document, new FormattingOptions(2, true));
        assertEquals(
                List.of(new TextEdit(range(2, 5, 7), " ")),
                answer(client.documents().formatting(request)));
        client.change(document, "package g\n\nconst  Z = (\n");
        assertEquals(List.of(), answer(client.documents().formatting(request)));
    }

    @Test
    void outlineFoldsAndColoursAreGiven() throws Exception {
        TextDocumentIdentifier document = client.open("untitled:2", "/* a\n b */ atomic A {\n  input in\n}");
        DocumentSymbol model = answer(client.documents().documentSymbol(new DocumentSymbolParams(document)))
                .get(0)
                .getRight();
        assertEquals(range(2, 8, 10), model.getChildren().get(0).getSelectionRange());
        assertEquals(
                List.of(new FoldingRange(0, 1), new FoldingRange(1, 3)),
                answer(client.documents().foldingRange(new FoldingRangeRequestParams(document))));

        List<Integer> data = answer(client.documents().semanticTokensFull(new SemanticTokensParams(document)))
                .getData();
        assertEquals(
                List.of(
                        "0 0 4 comment",
                        "1 0 5 comment",
                        "0 6 6 keyword",
                        "0 7 1 class",
                        "1 2 5 keyword",
                        "0 6 2 event"),
                IntStream.iterate(0, at -> at < data.size(), at -> at + 5)
                        .mapToObj(at -> data.get(at) + " " + data.get(at + 1) + " " + data.get(at + 2) + " "
                                + client.tokenTypes.get(data.get(at + 3)))
                        .toList());
    }

    @Test
    void serverEndsWhenItsClientVanishes() throws Exception {
        Client gone = new Client(Files.createDirectories(scratch.resolve("empty")), scratch.resolve("other log"));
        gone.awaitProblems(gone.open("untitled:1", "const A = B").getUri(), 1);
        gone.process.getOutputStream().close();
        assertEquals(1, gone.exitStatus());
    }

    private static TextDocumentIdentifier open(String name, String text) {
        return client.open(folder.resolve(name).toUri().toString(), text);
    }

    private static String saved(String name, String text) throws IOException {
        return announce(Files.writeString(folder.resolve(name), text), FileChangeType.Created);
    }

    private static String announce(Path file, FileChangeType type) {
        String uri = file.toUri().toString();
        client.server
                .getWorkspaceService()
                .didChangeWatchedFiles(new DidChangeWatchedFilesParams(List.of(new FileEvent(uri, type))));
        return uri;
    }

    private static Range range(int line, int from, int to) {
        return new Range(new Position(line, from), new Position(line, to));
    }
}
