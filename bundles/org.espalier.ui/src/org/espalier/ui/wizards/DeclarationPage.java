package org.espalier.ui.wizards;

import com.google.common.collect.Lists;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.ContainerSelectionDialog;
import org.espalier.lang.ide.launching.ParsedText;
import org.espalier.ui.Background;
import org.espalier.ui.catalog.ModelEntry;
import org.espalier.ui.workspace.ModelFiles;

/** Asks for the parts of a {@link NewDeclaration}. */
final class DeclarationPage extends WizardPage {
    private final Template template;
    private final Optional<IResource> place;
    private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
    private Text name;
    private Optional<Combo> subject = Optional.empty();
    private Text folder;
    private Text fileName;
    private Text packageName;
    private Text preview;

    private Optional<IProject> surveyed = Optional.empty();
    private Optional<Surroundings> surroundings = Optional.empty();

    DeclarationPage(Template template, Optional<IResource> place) {
        super("declaration", template.title(), null);
        this.template = template;
        this.place = place;
        setDescription("It goes into a new file, or at the end of one that exists.");
    }

    /** Only when the page is complete. */
    NewDeclaration declaration() {
        return new NewDeclaration(
                template,
                name.getText().strip(),
                chosenSubject(),
                workspace.getRoot().getFile(path()),
                packageName.getText().strip());
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
        setControl(page);
        name = Fields.labelled(page, "N&ame:", 2);
        if (template.hasSubject()) {
            new Label(page, SWT.NONE).setText("&Of:");
            subject = Optional.of(new Combo(page, SWT.READ_ONLY));
            GridDataFactory.fillDefaults().span(2, 1).applyTo(subject.get());
        }
        folder = Fields.labelled(page, "Fol&der:", 1);
        WidgetFactory.button(SWT.PUSH)
                .text("B&rowse…")
                .onSelect(event -> browse())
                .create(page);
        fileName = Fields.labelled(page, "F&ile:", 2);
        packageName = Fields.labelled(page, "&Package:", 2);
        preview = new Text(page, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL);
        preview.setFont(JFaceResources.getTextFont());
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, true)
                .hint(620, 240)
                .applyTo(preview);

        place.map(resource -> resource instanceof IFile ? resource.getParent() : resource)
                .ifPresent(container ->
                        folder.setText(container.getFullPath().makeRelative().toString()));
        Stream.concat(Stream.of(name, folder, fileName, packageName), subject.stream())
                .forEach(field -> field.addListener(SWT.Modify, event -> validate()));
        validate();
    }

    private void browse() {
        ContainerSelectionDialog dialog = new ContainerSelectionDialog(getShell(), null, false, "Choose the folder:");
        if (dialog.open() == Window.OK
                && dialog.getResult().length > 0
                && dialog.getResult()[0] instanceof IPath chosen) {
            folder.setText(chosen.makeRelative().toString());
        }
    }

    private IPath path() {
        String typed = fileName.getText().isBlank()
                ? name.getText().strip()
                : fileName.getText().strip();
        IPath path = IPath.forPosix(folder.getText().strip()).append(typed).makeAbsolute();
        return ModelFiles.hasModelExtension(path) ? path : path.addFileExtension(ModelFiles.EXTENSION);
    }

    private Optional<IProject> project() {
        String first = IPath.forPosix(folder.getText().strip()).segment(0);
        return Stream.of(workspace.getRoot().getProjects())
                .filter(each -> each.isOpen() && each.getName().equals(first))
                .findFirst();
    }

    private List<ModelEntry> subjects() {
        return surroundings.stream()
                .flatMap(known -> known.models().stream())
                .filter(template::suits)
                .toList();
    }

    private Optional<ModelEntry> chosenSubject() {
        return subject.flatMap(combo -> subjects().stream()
                .filter(model -> model.qualifiedName().equals(combo.getText()))
                .findFirst());
    }

    private void validate() {
        if (!project().equals(surveyed)) {
            survey();
        }
        fileName.setMessage(name.getText().isBlank() ? "" : name.getText().strip() + "." + ModelFiles.EXTENSION);
        boolean named = !name.getText().isBlank();
        Optional<String> mistake = mistakeInPlace().or(() -> named ? mistakeInNames() : Optional.empty());
        setErrorMessage(mistake.orElse(null));
        setPageComplete(named && mistake.isEmpty() && surroundings.isPresent());
        packageName.setEnabled(!isPageComplete() || !declaration().file().exists());
        preview.setText(isPageComplete() ? declaration().preview() : "");
    }

    private Optional<String> mistakeInPlace() {
        if (project().isEmpty()) {
            return Optional.of("The folder must be in an open project. File > New > Model Project makes one.");
        }
        return template.hasSubject() && surroundings.isPresent() && subjects().isEmpty()
                ? Optional.of(
                        template == Template.PRUNING
                                ? "The project has no system entity structure to prune."
                                : "The project has no model that can run without arguments.")
                : Optional.empty();
    }

    private Optional<String> mistakeInNames() {
        String wanted = name.getText().strip();
        String home = packageName.getText().strip();
        if (!ParsedText.isName(wanted)) {
            return Optional.of(
                    "A name is made of letters, digits and _, begins with no digit, and is no reserved word.");
        }
        if (!home.isEmpty() && !Stream.of(home.split("\\.", -1)).allMatch(ParsedText::isName)) {
            return Optional.of("A package is made of names with dots between them.");
        }
        IStatus validity = workspace.validatePath(path().toString(), IResource.FILE);
        if (!validity.isOK()) {
            return Optional.of(validity.getMessage());
        }
        if (Stream.of(path().removeFirstSegments(1).segments()).anyMatch(segment -> segment.startsWith("."))) {
            return Optional.of("A file or folder whose name begins with a dot is no part of the model base.");
        }
        return surroundings
                .filter(known -> known.declares(wanted, workspace.getRoot().getFile(path()), home))
                .map(known -> "The package has a declaration named " + wanted + " already.");
    }

    private void survey() {
        surveyed = project();
        surroundings = Optional.empty();
        surveyed.ifPresent(project ->
                Background.fetch("Reading " + project.getName(), () -> Surroundings.of(project), name, found -> {
                    if (surveyed.equals(Optional.of(project))) {
                        surroundings = Optional.of(found);
                        propose(found);
                        validate();
                    }
                }));
    }

    private void propose(Surroundings found) {
        if (packageName.getText().isEmpty()) {
            place.flatMap(found::packageNear).ifPresent(packageName::setText);
        }
        subject.ifPresent(combo -> {
            List<ModelEntry> models = subjects();
            combo.setItems(models.stream().map(ModelEntry::qualifiedName).toArray(String[]::new));
            // A file's last model is mostly the one that holds the others.
            Optional<IFile> home = models.stream()
                    .map(ModelEntry::file)
                    .filter(place::equals)
                    .findFirst()
                    .or(() -> models.stream().map(ModelEntry::file).findFirst())
                    .flatMap(file -> file);
            combo.select(Lists.transform(models, ModelEntry::file).lastIndexOf(home));
        });
    }
}
