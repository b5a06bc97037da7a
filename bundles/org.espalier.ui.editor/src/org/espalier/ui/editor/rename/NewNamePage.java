package org.espalier.ui.editor.rename;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceColors;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.ltk.core.refactoring.RefactoringStatus;
import org.eclipse.ltk.ui.refactoring.UserInputWizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.espalier.lang.ide.names.Renaming;
import org.espalier.ui.Background;

/** Takes the new name, and says what speaks against it. */
final class NewNamePage extends UserInputWizardPage {
    private final SymbolRenamer renamer;
    private Label objection;

    NewNamePage(SymbolRenamer renamer) {
        super("name");
        this.renamer = renamer;
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(page);
        new Label(page, SWT.NONE).setText("New &name:");
        Text name = new Text(page, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(name);
        name.setText(renamer.symbol().name());
        name.selectAll();
        name.addModifyListener(event -> accept(name.getText().strip()));
        objection = new Label(page, SWT.WRAP);
        objection.setForeground(JFaceColors.getErrorText(page.getDisplay()));
        initializeDialogUnits(page);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(convertWidthInCharsToPixels(70), convertHeightInCharsToPixels(3))
                .applyTo(objection);
        setControl(page);
        setPageComplete(false);
        name.setFocus();
    }

    @Override
    public IWizardPage getNextPage() {
        return passesTrial() ? super.getNextPage() : null;
    }

    @Override
    protected boolean performFinish() {
        return passesTrial() && super.performFinish();
    }

    private void accept(String name) {
        renamer.setNewName(name);
        show(Renaming.objectionTo(renamer.symbol(), name));
    }

    /** The platform would show an objection too, but as a fatal error in a dialog of its own. */
    private boolean passesTrial() {
        Optional<String> found = Background.await(() -> renamer.getRefactoring().checkFinalConditions(null))
                .map(status -> status.getMessageMatchingSeverity(RefactoringStatus.FATAL));
        show(found);
        return found.isEmpty();
    }

    private void show(Optional<String> found) {
        objection.setText(found.orElse("").replace("&", "&&"));
        setPageComplete(found.isEmpty());
    }
}
