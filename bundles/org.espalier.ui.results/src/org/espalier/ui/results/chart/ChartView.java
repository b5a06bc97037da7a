package org.espalier.ui.results.chart;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.espalier.runtime.values.Printing;
import org.espalier.ui.Actions;
import org.espalier.ui.Icons;
import org.espalier.ui.debug.running.Ending;
import org.espalier.ui.results.Export;
import org.espalier.ui.results.ExportAction;
import org.espalier.ui.results.RunView;
import org.espalier.ui.results.series.Recording;
import org.espalier.ui.results.series.SeriesTable;

/** The outputs and the watched state of a simulation, over time. */
public final class ChartView extends RunView<Recording> {
    public static final String ID = "org.espalier.ui.results.chart";

    private SeriesList list;
    private ChartCanvas canvas;
    private Link watch;
    private String configurationName = "";

    public ChartCanvas canvas() {
        return canvas;
    }

    /** The ticked series, over the span that is shown. */
    public Export csv() {
        return Export.csv(new SeriesTable(canvas.series(), canvas.zoom().span()));
    }

    public Export image() {
        return Export.png(canvas.image());
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }

    @Override
    protected List<IAction> createContents(Composite parent) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        Composite side = new Composite(sash, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(2, 2).spacing(2, 2).applyTo(side);
        list = new SeriesList(side, () -> draw(shown()));
        watch = new Link(side, SWT.NONE);
        watch.setText("<a>Watch state…</a>");
        watch.setEnabled(false);
        watch.addListener(
                SWT.Selection,
                event -> WatchPrompt.open(getSite().getShell(), shown().run().configuration()));
        canvas = new ChartCanvas(sash);
        sash.setWeights(3, 8);
        return List.of(
                zoomAction("Zoom In", "zoom-in", zoom -> zoom.scale(1 / Gestures.ZOOM_STEP)),
                zoomAction("Zoom Out", "zoom-out", zoom -> zoom.scale(Gestures.ZOOM_STEP)),
                zoomAction("Show the Whole Run", "zoom-all", Zoom::showAll),
                ExportAction.csv(this::subject, this::csv),
                ExportAction.image(this::subject, this::image));
    }

    @Override
    protected void turnTo(Followed<Recording> followed) {
        String name = followed.run().configuration().getName();
        if (!name.equals(configurationName)) {
            list.forgetChoice();
        }
        configurationName = name;
        watch.setEnabled(true);
        canvas.zoom().showAll();
    }

    @Override
    protected String update(Followed<Recording> followed) {
        Recording recording = followed.results();
        list.show(recording.series());
        draw(followed);
        return String.format(
                Locale.ROOT,
                "%,d %s up to time %s%s%s",
                recording.points(),
                recording.points() == 1 ? "point" : "points",
                Printing.text(recording.end()),
                recording.isFull() ? "; the chart is full" : "",
                recording.hasSeriesLeftOut() ? "; some series are left out, so watch fewer" : "");
    }

    private void draw(Followed<Recording> followed) {
        canvas.show(list.drawn(), followed.results().end(), whyEmpty(followed));
    }

    private static String whyEmpty(Followed<Recording> followed) {
        if (followed.results().points() > 0) {
            return "Tick a series to draw it.";
        }
        if (!followed.ending().isDone()) {
            return "Waiting for the first output…";
        }
        return followed.ending().join() == Ending.FAILED
                ? "The run failed. The Console says why."
                : "The model sent no outputs. Watch its state instead.";
    }

    private IAction zoomAction(String text, String icon, Consumer<Zoom> change) {
        return Actions.of(text, Icons.of(ChartView.class, icon), () -> {
            change.accept(canvas.zoom());
            canvas.redraw();
        });
    }
}
