package org.espalier.ui.diagram.properties;

import java.util.function.BiConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.espalier.diagram.editing.Property;

/** The label and the control of one property. What is typed counts on Enter, or when the focus leaves; Escape drops it. */
final class PropertyField {
    private static final int CODE_LINES = 3;

    private final Label label;
    private final Control control;
    private final BiConsumer<Property.Key, String> commit;
    private Property property;
    private boolean typed;

    PropertyField(Composite form, Property property, BiConsumer<Property.Key, String> commit) {
        this.property = property;
        this.commit = commit;
        label = new Label(form, SWT.NONE);
        label.setText(property.key().label());
        control = property.options().isEmpty() ? textIn(form) : comboIn(form);
        control.setToolTipText(property.key().help());
        int height = property.key().isCode() ? CODE_LINES * ((Text) control).getLineHeight() : SWT.DEFAULT;
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, height)
                .applyTo(control);
        reset();
    }

    boolean suits(Property other) {
        return property.key() == other.key() && property.options().equals(other.options());
    }

    /** What the user has typed stays, even if it was refused, until the item or its value changes. */
    void show(Property next, boolean ofOtherItem, boolean enabled) {
        boolean outdated = !typed && (ofOtherItem || !next.equals(property));
        property = next;
        control.setEnabled(enabled);
        if (outdated || control instanceof Combo) {
            reset();
        }
    }

    void dispose() {
        typed = false;
        label.dispose();
        control.dispose();
    }

    private void reset() {
        if (control instanceof Combo combo) {
            combo.select(property.options().indexOf(property.value()));
        } else if (control instanceof Text text && !text.getText().equals(property.value())) {
            text.setText(property.value());
        }
        typed = false;
    }

    private Control comboIn(Composite form) {
        Combo combo = new Combo(form, SWT.READ_ONLY);
        combo.setItems(property.options().toArray(String[]::new));
        combo.addListener(SWT.Selection, event -> commit.accept(property.key(), combo.getText()));
        return combo;
    }

    private Control textIn(Composite form) {
        boolean isCode = property.key().isCode();
        Text text = new Text(form, SWT.BORDER | (isCode ? SWT.MULTI | SWT.V_SCROLL : SWT.SINGLE));
        text.setFont(JFaceResources.getTextFont());
        text.addListener(SWT.Modify, event -> typed = true);
        text.addListener(SWT.FocusOut, event -> submit(text));
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                reset();
            } else if (event.detail == SWT.TRAVERSE_RETURN && (!isCode || (event.stateMask & SWT.MOD1) != 0)) {
                event.detail = SWT.TRAVERSE_NONE;
                event.doit = true;
                submit(text);
            } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
                event.doit = true;
            }
        });
        return text;
    }

    private void submit(Text text) {
        if (typed) {
            typed = false;
            commit.accept(property.key(), text.getText());
        }
    }
}
