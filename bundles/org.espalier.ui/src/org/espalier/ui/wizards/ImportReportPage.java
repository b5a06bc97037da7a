package org.espalier.ui.wizards;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.SelectionListener;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.espalier.interchange.Imports;
import org.espalier.interchange.importing.NewFiles;
import org.espalier.runner.Failure;
import org.espalier.ui.Background;

/** Shows the files that an import will write and its problems. Nothing is written before Finish. */
final class ImportReportPage extends WizardPage {
    private final ImportSourcePage source;
    private Table files;
    private Text report;
    private Button replace;
    private Optional<Preview> preview = Optional.empty();
    private int visits;

    /** The report has a line for each problem, or the reason why nothing could be read. */
    private record Preview(NewFiles files, List<String> clashes, List<String> report, boolean failed) {}

    ImportReportPage(ImportSourcePage source) {
        super("report");
        this.source = source;
        setTitle("Import Report");
        setPageComplete(false);
    }

    NewFiles files() {
        return preview.orElseThrow().files;
    }

    boolean replaces() {
        return replace.getSelection();
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(page);
        setControl(page);

        new Label(page, SWT.NONE).setText("Files to &write:");
        files = new Table(page, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, true).hint(720, 140).applyTo(files);
        replace = new Button(page, SWT.CHECK);
        replace.setText("&Replace the files that exist");
        replace.addSelectionListener(SelectionListener.widgetSelectedAdapter(event -> validate()));
        new Label(page, SWT.NONE).setText("&Problems:");
        report = new Text(page, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(720, 180).applyTo(report);
    }

    @Override
    public void setVisible(boolean visible) {
        int visit = ++visits;
        show(Optional.empty());
        if (visible) {
            List<Path> paths = source.paths();
            IContainer folder = source.folder();
            Background.fetch("Converting models", () -> convert(paths, folder), files, result -> {
                if (visit == visits) {
                    show(Optional.of(result));
                }
            });
        }
        super.setVisible(visible);
    }

    private static Preview convert(List<Path> paths, IContainer folder) {
        try {
            Imports.Result result = Imports.convert(paths);
            return new Preview(
                    result.files(),
                    folder.getProject().exists()
                            ? result.files().clashesIn(folder.getLocation().toPath())
                            : List.of(),
                    result.problems().stream()
                            .sorted(Comparator.comparing(problem -> !problem.isError()))
                            .map(problem -> Path.of(problem.source()).getFileName()
                                    + problem.toString()
                                            .substring(problem.source().length()))
                            .toList(),
                    result.failed());
        } catch (Failure refusal) {
            return new Preview(new NewFiles(Map.of()), List.of(), List.of(refusal.getMessage()), true);
        }
    }

    private void show(Optional<Preview> shown) {
        preview = shown;
        files.removeAll();
        shown.ifPresent(known -> known.files
                .texts()
                .keySet()
                .forEach(name -> new TableItem(files, SWT.NONE)
                        .setText(name + (known.clashes.contains(name) ? " (exists)" : ""))));
        report.setText(shown.map(known -> String.join("\n", known.report)).orElse(""));
        replace.setSelection(false);
        replace.setEnabled(shown.filter(known -> !known.clashes.isEmpty()).isPresent());
        setDescription(shown.map(known -> known.report.isEmpty()
                        ? "Everything was converted."
                        : "What is not ported yet is kept as a comment in its place, and listed in the Problems view.")
                .orElse("Converting..."));
        validate();
    }

    private void validate() {
        if (preview.filter(Preview::failed).isPresent()) {
            setErrorMessage("These files cannot be imported.");
        } else {
            setErrorMessage(
                    replace.isEnabled() && !replaces()
                            ? "Some files exist. Replace them, or go back and choose another folder."
                            : null);
        }
        setPageComplete(preview.isPresent() && getErrorMessage() == null);
    }
}
