package org.espalier.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.jface.util.LocalSelectionTransfer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.espalier.diagram.content.DiagramKind;
import org.espalier.diagram.content.EdgeKind;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.editing.Operation;
import org.espalier.diagram.editing.Property;
import org.espalier.diagram.editing.Tool;
import org.espalier.diagram.layout.Point;
import org.espalier.ui.catalog.ModelEntry;
import org.espalier.ui.diagram.canvas.ModelDrop;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.results.ExportAction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(CleanWorkbench.class)
class DiagramViewTest {
    private static final String PARTS = """
            atomic Source {
              output out: int
              output said: text
              phase running after 1 { output { send out(1) } }
            }
            atomic Sink { input in: int phase waiting }
            """;
    private static final String TOP = """
            coupled Top {
              component source: Source // where it begins
              component sink: Sink
              component spare: Sink
              connect source.out -> sink.in, /* too */ spare.in
            }
            """;

    @AfterEach
    void close() {
        Diagrams.close();
    }

    @Test
    void followsTypingAndRestsWhileTheTextIsBroken() throws Exception {
        Diagrams diagram = Diagrams.open("m.devs", PARTS + TOP).click("spare");
        Models.edit(diagram.editor(), "  connect", "  component more:\n  connect");
        diagram.settled();
        String broken = diagram.text();
        assertTrue(diagram.status().endsWith("The diagram rests until that is mended."), diagram.status());
        assertTrue(diagram.choose("Delete").has("spare"));
        assertEquals(broken, diagram.text());

        Models.edit(diagram.editor(), "more:", "more: Sink");
        assertTrue(diagram.settled().has("more:in"));
        Workbench.awaitEquals("the input 'more.in' is not connected", diagram.click("more")::status);
        assertEquals(Set.of(new ItemId("more")), diagram.board().problems().keySet());

        Models.edit(diagram.editor(), "atomic Source", "atomic atomic Source {");
        assertEquals(Map.of(), diagram.settled().board().problems());
    }

    @Test
    void diagramThatIsTooLargeSaysSoUntilItShrinks() throws Exception {
        String phases = IntStream.range(0, 800)
                .mapToObj(i -> "phase p%d { on next { goto p%d } on reset { goto p0 } }\n".formatted(i, (i + 1) % 800))
                .collect(Collectors.joining());
        Diagrams diagram = Diagrams.open("m.devs", "atomic Ring { input next input reset\n" + phases + "}");
        assertTrue(diagram.status().startsWith("'Ring' is too large to draw"), diagram.status());

        Models.edit(diagram.editor(), phases, "phase only");
        assertTrue(diagram.settled().has("only"));
        assertEquals(Optional.empty(), diagram.board().tooLarge());
    }

    @Test
    void selectionIsLinkedBothWays() throws Exception {
        Diagrams diagram = Diagrams.open("m.devs", PARTS + TOP).click("sink");
        assertEquals("component sink: Sink", new Editor(diagram.editor()).selected());

        Workbench.page().activate(diagram.editor());
        diagram.editor().selectAndReveal(PARTS.indexOf("running"), 0);
        Workbench.awaitEquals(List.of("running"), diagram::selection);
        assertEquals("Source", diagram.subject());
    }

    @Test
    void anExportAppearsInTheWorkspace() throws Exception {
        Diagrams diagram = Diagrams.open("m.devs", PARTS + TOP);
        IFile image = EditedText.of(diagram.editor())
                .file()
                .orElseThrow()
                .getProject()
                .getFile("top.SVG");

        ((ExportAction) Controls.action(diagram.view(), "Export as SVG or PNG…"))
                .saveAs(image.getLocation().toPath(), diagram.canvas().getShell());

        Workbench.await("the image", image::exists);
        assertTrue(image.readString().contains(">spare</text>"), image.readString());
    }

    @Test
    void illegalConnectionIsRefusedBeforeTheDrop() throws Exception {
        Diagrams diagram = Diagrams.open("m.devs", PARTS + TOP);
        Pointer.drag(diagram.canvas(), diagram.placeOf("source:said"), diagram.placeOf("sink:in"));
        Workbench.awaitEquals("'source.said' carries text, but 'sink.in' carries int.", diagram::status);
        Pointer.release(diagram.canvas());
        assertEquals(PARTS + TOP, diagram.settled().text());
    }

    @Test
    void refusedValueStaysInItsField() throws Exception {
        Diagrams diagram = Diagrams.open("m.devs", PARTS + TOP).click("sink").set("Model", "Sink(");
        assertEquals("'Sink(' is not a model with its arguments.", diagram.status());
        assertEquals("Sink(", diagram.field("Model").getText());
        assertEquals("Sink", diagram.click("spare").field("Model").getText());
    }

    @Test
    void endOfASelectedEdgeIsDraggedElsewhere() throws Exception {
        String text = PARTS + TOP.replace(", /* too */ spare.in", "");
        Diagrams diagram = Diagrams.open("m.devs", text).click("source:out -> sink:in");
        Point tip = diagram.board()
                .layout()
                .orElseThrow()
                .routeOf(new ItemId("source:out -> sink:in"))
                .end();
        Pointer.drag(diagram.canvas(), diagram.view().canvas().viewport().onCanvas(tip), diagram.placeOf("spare:in"));
        Pointer.release(diagram.canvas());
        assertEquals(
                text.replace("-> sink.in", "-> spare.in"), diagram.settled().text());
    }

    @Test
    void movesAreKeptInAFileAndShareTheTextsHistory() throws Exception {
        Diagrams diagram = Diagrams.open("m.devs", PARTS + TOP);
        IFile layout = EditedText.of(diagram.editor())
                .file()
                .orElseThrow()
                .getProject()
                .getFile("m.layout");
        Point before = diagram.placeOf("sink");
        Pointer.drag(diagram.canvas(), before, before.plus(new Point(40, -30)));
        Pointer.release(diagram.canvas());
        assertEquals(0, diagram.settled().placeOf("sink").distanceTo(before.plus(new Point(40, -30))), 2);
        Workbench.awaitIdle();
        String moved = layout.readString();
        assertTrue(moved.matches("espalier-layout 1\n\nTop sink -?\\d+ -?\\d+\n"), moved);

        diagram.set("Name", "drain").editor().doSave(null);
        Workbench.awaitEquals(moved.replace("sink", "drain"), layout::readString);
        assertEquals(PARTS + TOP, diagram.undo().text());
        assertEquals(0, diagram.undo().placeOf("sink").distanceTo(before), 1e-6);
        Workbench.await("the file to go", () -> !layout.exists());
    }

    @Test
    void hardwareIsDraggedIntoALayerAndWhatIsAddedAfterAMoveIsFittedIn() throws Exception {
        Diagrams diagram = Diagrams.open("m.devs", """
                architecture Machine {
                  processor chip: general
                  layer front {
                  }
                }
                """);
        assertTrue(
                diagram.drag("chip", "front").text().contains("layer front {\n    processor chip: general\n  }"),
                diagram.text());

        Point before = diagram.placeOf("front");
        Pointer.drag(diagram.canvas(), before, before.plus(new Point(20, 0)));
        Pointer.release(diagram.canvas());
        double zoom =
                diagram.settled().add("Layer", "").view().canvas().viewport().zoom();
        Point place = diagram.placeOf("front");
        assertEquals(zoom, diagram.press("Fit").view().canvas().viewport().zoom());
        assertEquals(place, diagram.placeOf("front"));
    }

    @Test
    void unreadablePositionsAreNotOverwritten() throws Exception {
        IFile layout = Models.create("m.layout", "espalier-layout 9\n");
        Diagrams diagram = Diagrams.open("m.devs", PARTS + TOP).click("sink").type(SWT.ARROW_DOWN, SWT.SHIFT);
        assertEquals("m.layout:1: error: this layout needs a later version of Espalier", diagram.status());
        assertEquals("espalier-layout 9\n", layout.readString());
    }

    @Test
    void editOfTwoFilesIsOneStepAndDrillingOpensTheOther() throws Exception {
        IFile parts = Models.create("parts.devs", PARTS);
        Diagrams diagram = Diagrams.open("top.devs", TOP).click("source:out").set("Name", "next");
        assertEquals(TOP.replace("source.out", "source.next"), diagram.text());
        assertEquals(PARTS.replace(" out:", " next:").replace("send out", "send next"), parts.readString());
        Debugger.answer();
        assertEquals(TOP, diagram.undo().text());
        assertEquals(PARTS, parts.readString());

        assertTrue(diagram.add("Output", "sink").has("spare:out"));
        Debugger.answer();
        diagram.undo();
        Workbench.await("the port to go", () -> !diagram.has("spare:out"));
        assertEquals(PARTS, parts.readString());

        assertEquals("Sink", diagram.drillInto("spare").subject());
        assertEquals("parts.devs", Workbench.page().getActiveEditor().getTitle());
        assertEquals("Top", diagram.press("Back").subject());
    }

    @Test
    void modelIsDroppedFromTheModelBase() throws Exception {
        Diagrams diagram = Diagrams.open("m.devs", PARTS + TOP);
        EditedText text = EditedText.of(diagram.editor());
        ModelEntry source =
                text.ask((base, own) -> ModelEntry.in(base, own, text.file())).get(0);
        LocalSelectionTransfer.getTransfer().setSelection(new StructuredSelection(source));
        DropTarget target = (DropTarget) diagram.canvas().getData(DND.DROP_TARGET_KEY);
        ((ModelDrop) target.getDropListeners()[0]).dropAt(Point.ZERO);
        assertEquals(
                PARTS + TOP.replace("  connect", "  component source2: Source\n  connect"),
                diagram.settled().text());
    }

    @Test
    void keysSelectExpandDrillAndZoom() throws Exception {
        Diagrams diagram = Diagrams.open("m.devs", PARTS + TOP + "coupled All { component top: Top }\n");
        assertEquals(List.of("top"), diagram.type(SWT.ARROW_RIGHT, 0).selection());
        assertTrue(diagram.type(' ', 0).has("top.sink:in"));
        assertEquals("Top", diagram.type(SWT.CR, 0).subject());
        assertEquals(
                List.of("source:out"),
                diagram.type(SWT.PAGE_DOWN, 0).type(SWT.PAGE_DOWN, 0).selection());
        double fitted = diagram.view().canvas().viewport().zoom();
        assertTrue(diagram.type('+', 0).view().canvas().viewport().zoom() > fitted);
        assertEquals(fitted, diagram.type('0', 0).view().canvas().viewport().zoom());
        assertEquals("All", diagram.type(SWT.BS, 0).subject());
    }

    @Test
    void undoRestoresTheTextAfterEachOfRandomEdits() throws Exception {
        Diagrams diagram = Diagrams.open("m.devs", (PARTS + TOP).replace("\n", "\r\n"));
        Random random = new Random(7);
        Deque<String> texts = new ArrayDeque<>();
        while (texts.size() < 12) {
            List<Item> items = diagram.board().diagram().orElseThrow().items();
            Supplier<ItemId> any =
                    () -> items.get(1 + random.nextInt(items.size() - 1)).id();
            String before = diagram.text();
            diagram.session()
                    .editing()
                    .perform(
                            switch (random.nextInt(5)) {
                                case 0 ->
                                    new Operation.Create(
                                            Tool.of(DiagramKind.COUPLED).get(random.nextInt(4)), any.get());
                                case 1 -> new Operation.Instantiate("espalier.basic.Delay", ItemId.ROOT);
                                case 2 -> new Operation.Connect(EdgeKind.COUPLING, new ItemId("source:out"), any.get());
                                case 3 -> new Operation.Change(any.get(), Property.Key.NAME, "name" + texts.size());
                                default -> new Operation.Delete(List.of(any.get()));
                            });
            Workbench.await("the edit", diagram.session()::isUpToDate);
            if (!diagram.text().equals(before)) {
                texts.push(before);
            }
        }
        while (!texts.isEmpty()) {
            diagram.undoAtOnce();
            assertEquals(texts.pop(), diagram.text());
        }
    }
}
