package org.espalier.ui.results.chart;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.espalier.ui.Actions;
import org.espalier.ui.results.series.Series;

/** Lets the user tick the series to draw. The ticks go by name, so they carry over to the next run. */
final class SeriesList {
    private static final int TICKED_AT_FIRST = 12;

    private final CheckboxTableViewer viewer;
    private final Text search;
    private final Set<String> ticked = new HashSet<>();
    private List<Series> all = List.of();
    private boolean chosenByUser;

    SeriesList(Composite parent, Runnable onChange) {
        search = new Text(parent, SWT.SEARCH | SWT.ICON_CANCEL);
        search.setMessage("Find a series");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(search);
        viewer = CheckboxTableViewer.newCheckList(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(viewer.getControl());
        viewer.setUseHashlookup(true);
        viewer.setContentProvider(ArrayContentProvider.getInstance());
        viewer.setLabelProvider(LabelProvider.createTextProvider(element -> ((Series) element).name()));
        viewer.addCheckStateListener(event -> {
            tick(List.of((Series) event.getElement()), event.getChecked());
            onChange.run();
        });
        search.addModifyListener(event -> fill());

        MenuManager menu = new MenuManager();
        for (boolean state : List.of(true, false)) {
            menu.add(Actions.of(state ? "Draw All Listed" : "Draw None of These", () -> {
                tick(found(), state);
                fill();
                onChange.run();
            }));
        }
        viewer.getControl().setMenu(menu.createContextMenu(viewer.getControl()));
    }

    void show(List<Series> series) {
        if (!series.equals(all)) {
            all = series;
            fill();
        }
    }

    /** Goes back to drawing the first few. */
    void forgetChoice() {
        chosenByUser = false;
    }

    List<Series> drawn() {
        return chosenByUser
                ? all.stream().filter(series -> ticked.contains(series.name())).toList()
                : all.stream().limit(TICKED_AT_FIRST).toList();
    }

    private void tick(List<Series> changed, boolean state) {
        if (!chosenByUser) {
            ticked.clear();
            drawn().forEach(series -> ticked.add(series.name()));
            chosenByUser = true;
        }
        changed.stream().map(Series::name).forEach(state ? ticked::add : ticked::remove);
    }

    private List<Series> found() {
        String wanted = search.getText().strip().toLowerCase(Locale.ROOT);
        return all.stream()
                .filter(series -> series.name().toLowerCase(Locale.ROOT).contains(wanted))
                .toList();
    }

    private void fill() {
        viewer.setInput(found());
        viewer.setCheckedElements(drawn().toArray());
    }
}
