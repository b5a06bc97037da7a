package org.espalier.ui.pruning;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.lang.ide.pruning.Sheet;
import org.espalier.ui.Actions;
import org.espalier.ui.Icons;
import org.espalier.ui.debug.launcher.Launcher;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.editor.models.ModelEditors;

/** Shows a structure or a pruning of the active editor as a tree of choices, and prunes it by clicks. */
public final class PruningView extends ViewPart implements IPartListener2 {
    public static final String ID = "org.espalier.ui.pruning";
    private static final String NOTHING = "Open a file that has an 'ses' or a 'pruning'.";

    private final IAction undo =
            action("Undo", shared(ISharedImages.IMG_TOOL_UNDO), own -> own.perform(ITextOperationTarget.UNDO));
    private final IAction redo =
            action("Redo", shared(ISharedImages.IMG_TOOL_REDO), own -> own.perform(ITextOperationTarget.REDO));
    private final IAction refine =
            action("New Pruning from This", Icons.of(PruningView.class, "refine"), Session::refine);
    private final IAction run = action("Run This Design", Icons.of(PruningView.class, "run"), this::run);
    private Optional<Session> session = Optional.empty();
    private Optional<Sheet> sheet = Optional.empty();
    private Combo families;
    private Label count;
    private Label status;
    private ChoiceTree tree;

    @Override
    public void createPartControl(Composite parent) {
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(parent);
        families = new Combo(parent, SWT.READ_ONLY);
        families.addListener(SWT.Selection, event -> session.ifPresent(own -> own.show(families.getText())));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(families);
        count = new Label(parent, SWT.RIGHT);
        count.setFont(JFaceResources.getBannerFont());
        Composite holder = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).span(2, 1).applyTo(holder);
        tree = new ChoiceTree(holder, option -> session.ifPresent(own -> own.toggle(option)));
        status = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(2, 1)
                .hint(1, SWT.DEFAULT)
                .applyTo(status);
        addActions();
        getSite().getPage().addPartListener(this);
        show(Session.Picture.EMPTY);
        follow();
    }

    @Override
    public void setFocus() {
        tree.control().setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(this);
        session.ifPresent(Session::end);
        super.dispose();
    }

    @Override
    public void partActivated(IWorkbenchPartReference part) {
        follow();
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference part) {
        follow();
    }

    @Override
    public void partClosed(IWorkbenchPartReference part) {
        if (session.filter(own -> own.editor() == part.getPart(false)).isPresent()) {
            change(Optional.empty());
        }
    }

    private void addActions() {
        IActionBars bars = getViewSite().getActionBars();
        List.of(undo, redo, refine, run).forEach(bars.getToolBarManager()::add);
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(shown -> {
            tree.selected()
                    .filter(Sheet.Option::isOfCopy)
                    .ifPresent(option ->
                            shown.add(action("Choose for All Copies", null, own -> own.chooseForAllCopies(option))));
            List.of(undo, redo, run).forEach(shown::add);
        });
        tree.control().setMenu(menu.createContextMenu(tree.control()));
    }

    /** Another file may have changed meanwhile, so the same editor is looked at again too. */
    private void follow() {
        if (getSite().getPage().getActiveEditor() instanceof ITextEditor editor && ModelEditors.isModelEditor(editor)) {
            session.filter(own -> own.editor() == editor)
                    .ifPresentOrElse(Session::refresh, () -> change(Optional.of(editor)));
        }
    }

    private void change(Optional<ITextEditor> editor) {
        session.ifPresent(Session::end);
        session = editor.map(own -> new Session(own, this::show, this::say));
        show(Session.Picture.EMPTY);
    }

    private void show(Session.Picture picture) {
        boolean broken = !picture.parses()
                || picture.sheet().isEmpty() && !picture.families().isEmpty();
        sheet = picture.sheet();
        undo.setEnabled(
                session.filter(own -> own.canDo(ITextOperationTarget.UNDO)).isPresent());
        redo.setEnabled(
                session.filter(own -> own.canDo(ITextOperationTarget.REDO)).isPresent());
        refine.setEnabled(sheet.isPresent());
        run.setEnabled(sheet.filter(shown -> shown.hindrance().isEmpty()).isPresent());
        tree.control().setEnabled(!broken);
        if (picture.parses()) {
            String before = families.getText();
            families.setItems(
                    picture.families().stream().map(Sheet.Family::name).toArray(String[]::new));
            families.setText(sheet.map(shown -> shown.family().name()).orElse(before));
        }
        if (broken) {
            say("The text has errors. The tree will follow once they are mended.");
            return;
        }
        tree.show(sheet.map(Sheet::rows).orElse(List.of()));
        count.setText(sheet.map(Captions::designsLeft).orElse(""));
        say(sheet.map(shown -> shown.hindrance().orElse("Complete, and ready to run"))
                .orElse(NOTHING));
    }

    private void say(String text) {
        if (!status.isDisposed()) {
            status.setText(text.replace("&", "&&"));
            status.getParent().layout();
        }
    }

    private void run(Session own) {
        sheet.ifPresent(shown -> EditedText.of(own.editor())
                .file()
                .ifPresentOrElse(
                        file -> Launcher.run(file, shown.family().qualifiedName()),
                        () -> say("Only a file of a project can be run.")));
    }

    private IAction action(String text, ImageDescriptor icon, Consumer<Session> work) {
        return Actions.of(text, icon, () -> session.ifPresent(work));
    }

    private static ImageDescriptor shared(String name) {
        return PlatformUI.getWorkbench().getSharedImages().getImageDescriptor(name);
    }
}
