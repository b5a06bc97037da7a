package org.espalier.ui.welcome;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.part.IntroPart;
import org.espalier.ui.Background;
import org.espalier.ui.ModelingPerspective;
import org.espalier.ui.Pages;
import org.espalier.ui.wizards.Example;
import org.espalier.ui.wizards.ExampleWizard;
import org.espalier.ui.wizards.ProjectWizard;

/** What a first start shows, and Help &gt; Welcome later. Once there is a model to look at, it steps aside. */
public final class WelcomePart extends IntroPart {
    private static final int WIDEST = 680;
    private static final int MARGIN = 16;

    private final List<ExampleRow> rows = new ArrayList<>();
    private ScrolledComposite scroller;

    @Override
    public void createPartControl(Composite parent) {
        scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        Composite page = new Composite(scroller, SWT.NONE);
        scroller.setContent(page);
        GridLayout layout = GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(MARGIN, MARGIN)
                .spacing(MARGIN, 4)
                .create();
        page.setLayout(layout);
        scroller.addListener(SWT.Resize, event -> {
            int width = scroller.getClientArea().width;
            layout.marginWidth = Math.max(MARGIN, (width - WIDEST) / 2);
            layout.marginHeight = Math.min(layout.marginWidth, 3 * MARGIN);
            scroller.setMinHeight(page.computeSize(width, SWT.DEFAULT).y);
            page.layout();
        });

        ResourceManager resources = JFaceResources.managerFor(page);
        FontDescriptor bold = JFaceResources.getDialogFontDescriptor().withStyle(SWT.BOLD);
        addText(page, "Welcome to Espalier", 0).setFont(resources.create(bold.increaseHeight(8)));
        addText(
                page,
                "Write discrete-event models in the DEVS formalism, simulate them, and compare their designs.",
                4);

        addLinks(page);
        addText(page, "Try an example", MARGIN).setFont(resources.create(bold.increaseHeight(2)));
        addText(page, "One click copies it into your workspace. A second one runs it and shows the results.", 0);
        Example.showcase().forEach(example -> rows.add(new ExampleRow(page, example, resources.create(bold), this)));

        addText(page, "Help > Welcome brings this page back.", MARGIN);
    }

    @Override
    public void standbyStateChanged(boolean standby) {
        rows.forEach(ExampleRow::update);
    }

    @Override
    public void setFocus() {
        scroller.setFocus();
    }

    void stepAside() {
        getIntroSite().getWorkbenchWindow().getWorkbench().getIntroManager().setIntroStandby(this, true);
    }

    void close() {
        getIntroSite().getWorkbenchWindow().getWorkbench().getIntroManager().closeIntro(this);
    }

    /** Above the examples, which reach below a small window. */
    private void addLinks(Composite page) {
        Composite links = new Composite(page, SWT.NONE);
        RowLayoutFactory.fillDefaults().wrap(true).spacing(2).applyTo(links);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).indent(0, 4).applyTo(links);

        addLink(links, "Create a model project", () -> openWizard(new ProjectWizard()));
        addLink(links, "See all examples", () -> openWizard(new ExampleWizard()));
        addLink(links, "Browse the model library", () -> {
            close();
            Pages.post(workbenchPage -> workbenchPage.showView(ModelingPerspective.MODEL_BASE_VIEW));
        });
    }

    private void openWizard(INewWizard wizard) {
        IWorkbenchWindow window = getIntroSite().getWorkbenchWindow();
        wizard.init(window.getWorkbench(), StructuredSelection.EMPTY);
        if (new WizardDialog(window.getShell(), wizard).open() == Window.OK) {
            close();
        }
    }

    private static Label addText(Composite page, String text, int spaceAbove) {
        Label label = new Label(page, SWT.WRAP);
        label.setText(text);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, false)
                .indent(0, spaceAbove)
                .applyTo(label);
        return label;
    }

    private static void addLink(Composite links, String text, Runnable effect) {
        Link link = new Link(links, SWT.NONE);
        link.setText("<a>" + text + "</a>");

        RowDataFactory.swtDefaults()
                .hint(link.computeSize(SWT.DEFAULT, SWT.DEFAULT).x + MARGIN, SWT.DEFAULT)
                .applyTo(link);
        link.addListener(SWT.Selection, event -> Background.post(link, effect));
    }
}
