package org.espalier.ui.results.study;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** A combo of a sheet's columns. It follows the suggestions until the user chooses, and then keeps to that. */
final class ColumnChoice {
    private final Combo combo;
    private final List<String> others;
    private List<Sheet.Column> offered = List.of();
    private boolean chosenByUser;

    /** The other entries stand for no column. */
    ColumnChoice(Composite parent, String label, List<String> others, Runnable onChoice) {
        this.others = others;
        new Label(parent, SWT.NONE).setText(label);
        combo = new Combo(parent, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(combo);
        combo.setItems(others.toArray(String[]::new));
        combo.addListener(SWT.Selection, event -> {
            chosenByUser = true;
            onChoice.run();
        });
    }

    Optional<Sheet.Column> chosen() {
        int index = combo.getSelectionIndex();
        return index >= 0 && index < offered.size() ? Optional.of(offered.get(index)) : Optional.empty();
    }

    void offer(List<Sheet.Column> columns, Optional<Sheet.Column> suggested) {
        Optional<Sheet.Column> before = chosen();
        boolean keep = chosenByUser && before.map(columns::contains).orElse(!others.isEmpty());
        if (!columns.equals(offered)) {
            offered = columns;
            combo.setItems(Stream.concat(columns.stream().map(Sheet.Column::name), others.stream())
                    .toArray(String[]::new));
        }
        combo.select((keep ? before : suggested).map(columns::indexOf).orElse(columns.size()));
    }
}
