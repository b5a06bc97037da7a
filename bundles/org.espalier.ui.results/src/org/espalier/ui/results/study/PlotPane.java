package org.espalier.ui.results.study;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.espalier.ui.results.plot.Colours;
import org.espalier.ui.results.study.Sheet.Column;
import org.espalier.ui.results.study.Sheet.Role;

/** The plot of a sheet, below the choice of its axes and colours. */
final class PlotPane extends Composite {
    private static final int GRID_COLUMNS = 6;

    private final ColumnChoice up = new ColumnChoice(this, "Plot", List.of(), this::followChoice);
    private final ColumnChoice across = new ColumnChoice(this, "against", List.of(), this::followChoice);
    private final ColumnChoice colour = new ColumnChoice(this, "by", List.of("nothing"), this::followChoice);
    private final PlotCanvas canvas;
    private Sheet sheet = Sheet.EMPTY;
    private boolean ofDesigns;

    PlotPane(Composite parent, Consumer<Sheet.Row> onPick) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(GRID_COLUMNS).margins(4, 2).applyTo(this);
        canvas = new PlotCanvas(this, onPick);
        GridDataFactory.fillDefaults().span(GRID_COLUMNS, 1).grab(true, true).applyTo(canvas);
    }

    PlotCanvas canvas() {
        return canvas;
    }

    /** Suggests the first two objectives, or else a measure against the factor with the most levels. */
    void show(Sheet next, boolean nextOfDesigns) {
        sheet = next;
        ofDesigns = nextOfDesigns;
        List<Column> axes = next.columns().stream()
                .filter(column -> column.role() != Role.REMARK)
                .toList();
        List<Column> objectives = withRoles(Role.OBJECTIVE).toList();
        boolean pareto = objectives.size() > 1;
        up.offer(
                axes,
                withRoles(Role.OBJECTIVE, Role.MEASURE, Role.INDEX)
                        .skip(pareto ? 1 : 0)
                        .findFirst());
        across.offer(
                axes,
                pareto
                        ? Optional.of(objectives.get(0))
                        : withRoles(Role.FACTOR)
                                .max(Comparator.comparingInt(this::levelCount))
                                .or(() -> withRoles(Role.INDEX).findFirst()));
        List<Column> groupings = withRoles(Role.FACTOR)
                .filter(factor -> levelCount(factor) <= Colours.LIGHT.lines().size())
                .toList();
        colour.offer(
                groupings,
                groupings.stream()
                        .filter(column -> !across.chosen().equals(Optional.of(column)))
                        .findFirst());
        replot();
    }

    private Stream<Column> withRoles(Role... roles) {
        return Stream.of(roles).flatMap(role -> sheet.columns().stream().filter(column -> column.role() == role));
    }

    private int levelCount(Column column) {
        return sheet.levelsOf(column).size();
    }

    private void followChoice() {
        replot();
        canvas.zoomOut();
    }

    private void replot() {
        Optional<Column> grouping = colour.chosen();
        canvas.show(across.chosen()
                .flatMap(x -> up.chosen().map(y -> shown -> new Scatter(sheet, shown, x, y, grouping, ofDesigns))));
    }
}
