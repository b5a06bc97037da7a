package org.espalier.ui.diagram;

import java.util.List;
import java.util.Map;
import org.eclipse.core.commands.operations.IUndoContext;
import org.eclipse.core.commands.operations.UndoContext;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.operations.RedoActionHandler;
import org.eclipse.ui.operations.UndoActionHandler;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.EdgeKind;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.NodeKind;
import org.espalier.diagram.editing.Operation;
import org.espalier.ui.Actions;
import org.espalier.ui.Failures;
import org.espalier.ui.diagram.canvas.DiagramCanvas;
import org.espalier.ui.diagram.canvas.NameEditor;
import org.espalier.ui.diagram.debug.Breakpoints;
import org.espalier.ui.diagram.palette.Chooser;
import org.espalier.ui.diagram.palette.PaletteEntry;
import org.espalier.ui.diagram.session.Board;
import org.espalier.ui.diagram.session.Navigation;
import org.espalier.ui.diagram.session.Session;

/** The actions on the selection: in the context menu, and as the workbench's commands with their keys. */
final class ItemActions {
    private final IViewSite site;
    private final Board board;
    private final Navigation navigation;
    private final DiagramCanvas canvas;
    private final Breakpoints breakpoints;
    private final IAction delete = Actions.of("Delete", this::delete);
    private final IAction rename = Actions.of("Rename", this::rename);
    private final UndoActionHandler undo;
    private final RedoActionHandler redo;
    private final IUndoContext noHistory = new UndoContext();

    ItemActions(IViewSite site, Board board, Navigation navigation, DiagramCanvas canvas, Breakpoints breakpoints) {
        this.site = site;
        this.board = board;
        this.navigation = navigation;
        this.canvas = canvas;
        this.breakpoints = breakpoints;
        undo = new UndoActionHandler(site, noHistory);
        redo = new RedoActionHandler(site, noHistory);
    }

    void install() {
        IAction selectAll = Actions.of(
                "Select All",
                () -> board.diagram()
                        .ifPresent(diagram -> board.select(diagram.root().freeChildren().stream()
                                .map(Node::id)
                                .toList())));
        Map.of(
                        ActionFactory.UNDO,
                        undo,
                        ActionFactory.REDO,
                        redo,
                        ActionFactory.DELETE,
                        delete,
                        ActionFactory.RENAME,
                        rename,
                        ActionFactory.SELECT_ALL,
                        selectAll)
                .forEach((command, action) -> {
                    action.setActionDefinitionId(command.getCommandId());
                    site.getActionBars().setGlobalActionHandler(command.getId(), action);
                });
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> navigation.session().ifPresent(session -> fill(shown, session)));
        canvas.control().setMenu(menu.createContextMenu(canvas.control()));
        // Delete and Select All are to reach the field in which a name is being typed.
        canvas.control().addListener(SWT.FocusIn, event -> update(selectAll, true));
        canvas.control().addListener(SWT.FocusOut, event -> update(selectAll, false));
        board.addListener(() -> update(selectAll, selectAll.isEnabled()));
    }

    private void update(IAction selectAll, boolean hasFocus) {
        selectAll.setEnabled(hasFocus);
        delete.setEnabled(hasFocus && !board.selection().isEmpty());
        rename.setEnabled(
                board.focus().flatMap(item -> NameEditor.nameOf(board, item)).isPresent());
        IUndoContext history = navigation
                .session()
                .flatMap(session -> session.history().context())
                .orElse(noHistory);
        undo.setContext(history);
        redo.setContext(history);
    }

    private void fill(IMenuManager menu, Session session) {
        board.focus().ifPresent(item -> {
            if (item instanceof Node node) {
                fillFor(node, menu, session);
            }
            menu.add(rename);
            menu.add(Actions.of("Delete", this::delete));
            if (breakpoints.canToggle(item)) {
                menu.add(Actions.of("Toggle Breakpoint", () -> breakpoints.toggle(item)));
            }
            menu.add(Actions.of("Properties", this::showProperties));
            menu.add(new Separator());
            menu.add(Actions.of("Lay Out Automatically", session::layOutAutomatically));
        });
        MenuManager models = new MenuManager("New Model");
        Toolbar.addNewModels(models, session);
        menu.add(models);
        menu.add(undo);
        menu.add(redo);
    }

    /** All that the palette can do is here too, for the keyboard. */
    private void fillFor(Node node, IMenuManager menu, Session session) {
        node.inside()
                .ifPresent(subject -> menu.add(Actions.of("Open " + subject.name(), () -> navigation.drillInto(node))));
        if (node.kind() == NodeKind.COUPLED) {
            menu.add(Actions.of(
                    node.isContainer() ? "Collapse" : "Expand in Place", () -> session.toggleExpanded(node.id())));
        }
        MenuManager adding = new MenuManager("Add");
        for (PaletteEntry entry : PaletteEntry.of(board.diagram().orElseThrow().kind())) {
            adding.add(Actions.of(
                    entry.label() + (entry instanceof PaletteEntry.Wire ? " to..." : ""), entry.icon(), () -> {
                        if (entry instanceof PaletteEntry.Stamp stamp) {
                            stamp.use().accept(session, node.id());
                        } else {
                            connect(node, ((PaletteEntry.Wire) entry).kind(), session);
                        }
                    }));
        }
        menu.add(adding);
        menu.add(new Separator());
    }

    private void connect(Node source, EdgeKind kind, Session session) {
        Diagram diagram = board.diagram().orElseThrow();
        List<Node> nodes = diagram.root()
                .all()
                .skip(1)
                .filter(node -> kind == EdgeKind.COUPLING
                        ? node.kind().isPort()
                        : node.kind().isFree())
                .toList();
        Chooser.ask(site.getShell(), "Connect", "Choose where it leads", nodes, diagram::describe)
                .ifPresent(target -> session.editing().perform(new Operation.Connect(kind, source.id(), target.id())));
    }

    private void delete() {
        List<ItemId> items = board.selection().stream().map(Item::id).toList();
        if (items.isEmpty()) {
            board.complain("Select what is to be deleted.");
        } else {
            navigation.session().ifPresent(session -> session.editing().perform(new Operation.Delete(items)));
        }
    }

    private void rename() {
        navigation
                .session()
                .ifPresent(session -> NameEditor.open(
                        canvas, board, session.editing(), board.focus().orElseThrow()));
    }

    private void showProperties() {
        try {
            site.getPage().showView(IPageLayout.ID_PROP_SHEET);
        } catch (PartInitException e) {
            Failures.show(e);
        }
    }
}
