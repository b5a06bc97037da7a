package org.espalier.ui.debug.tab;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.espalier.lang.ide.launching.Launchable.Setting;

/** A field for each parameter of a model. An empty field leaves its parameter at the default. */
final class ParameterFields {
    private final Group group;
    private final ScrolledComposite scroller;
    private final Composite fields;
    private final Runnable onEdit;
    private final Map<String, String> values = new TreeMap<>();

    ParameterFields(Composite parent, Runnable onEdit) {
        this.onEdit = onEdit;
        group = new Group(parent, SWT.NONE);
        group.setText("Parameters");
        group.setLayout(new FillLayout());
        scroller = new ScrolledComposite(group, SWT.V_SCROLL);
        fields = new Composite(scroller, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(fields);
        scroller.setContent(fields);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
    }

    Control control() {
        return group;
    }

    Map<String, String> values() {
        return Map.copyOf(values);
    }

    /** Takes effect in the fields at the next {@link #show}. */
    void setValues(Map<String, String> next) {
        values.clear();
        values.putAll(next);
    }

    void show(List<Setting> settings) {
        for (Control child : fields.getChildren()) {
            child.dispose();
        }
        for (Setting setting : settings) {
            String hint =
                    setting.defaultValue().map(value -> "default: " + value).orElse("required");
            addField(setting.name(), setting.name() + ": " + setting.type(), hint);
        }
        // A value outlives its parameter until the user clears it.
        for (String name : values.keySet()) {
            if (settings.stream().noneMatch(setting -> setting.name().equals(name))) {
                addField(name, name, "");
            }
        }
        if (fields.getChildren().length == 0) {
            new Label(fields, SWT.NONE).setText("None");
        }
        scroller.setMinHeight(fields.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
        fields.layout();
    }

    private void addField(String name, String label, String hint) {
        new Label(fields, SWT.NONE).setText(label);
        Text field = new Text(fields, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
        field.setMessage(hint);
        field.setText(values.getOrDefault(name, ""));
        field.addModifyListener(event -> {
            if (field.getText().isEmpty()) {
                values.remove(name);
            } else {
                values.put(name, field.getText());
            }
            onEdit.run();
        });
    }
}
