package org.espalier.ui.wizards;

import java.util.Locale;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.espalier.ui.Failures;

/** Adds a declaration to a new or an existing file. The end of the wizard's id names its {@link Template}. */
public final class DeclarationWizard extends BasicNewResourceWizard implements IExecutableExtension {
    private static final String ID_START = "org.espalier.ui.wizards.";

    private Template template;
    private DeclarationPage page;

    public static String idOf(Template template) {
        return ID_START + template.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public void setInitializationData(IConfigurationElement extension, String property, Object data) {
        template = Stream.of(Template.values())
                .filter(each -> idOf(each).equals(extension.getAttribute("id")))
                .findFirst()
                .orElseThrow();
    }

    @Override
    public void addPages() {
        setWindowTitle("New " + template.title());
        page = new DeclarationPage(
                template,
                Places.of(
                        getSelection(),
                        getWorkbench().getActiveWorkbenchWindow().getActivePage()));
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        NewDeclaration declaration = page.declaration();
        try {
            boolean added =
                    declaration.create(getWorkbench().getActiveWorkbenchWindow().getActivePage());
            selectAndReveal(declaration.file());
            return added;
        } catch (CoreException | BadLocationException e) {
            Failures.show(
                    "The declaration could not be added to "
                            + declaration.file().getName() + ".",
                    e);
            return false;
        }
    }
}
