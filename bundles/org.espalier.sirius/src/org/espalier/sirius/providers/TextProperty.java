package org.espalier.sirius.providers;

import java.util.Collection;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.edit.provider.ItemPropertyDescriptor;
import org.espalier.diagram.editing.Operation;
import org.espalier.diagram.editing.Property;
import org.espalier.sirius.StatusLine;
import org.espalier.sirius.handles.Handle;
import org.espalier.sirius.handles.HandlesPackage;
import org.espalier.sirius.resource.EditCommand;
import org.espalier.sirius.resource.Shown;

/** A row of the Properties view that reads and edits the text. Its feature only tells the view that it is a string. */
final class TextProperty extends ItemPropertyDescriptor {
    private final Property property;

    TextProperty(AdapterFactory factory, Property property) {
        super(
                factory,
                null,
                property.key().label(),
                property.key().help(),
                HandlesPackage.Literals.MODEL_FILE__TEXT,
                true,
                property.key().isCode(),
                false,
                null,
                null,
                null);
        this.property = property;
    }

    @Override
    public String getId(Object object) {
        return property.key().name();
    }

    @Override
    public Object getPropertyValue(Object object) {
        return property.value();
    }

    @Override
    public Collection<?> getChoiceOfValues(Object object) {
        return property.options().isEmpty() ? null : property.options();
    }

    @Override
    public boolean canSetProperty(Object object) {
        return true;
    }

    @Override
    public boolean isPropertySet(Object object) {
        return !property.value().isEmpty();
    }

    @Override
    public void resetPropertyValue(Object object) {
        setPropertyValue(object, "");
    }

    @Override
    public void setPropertyValue(Object object, Object value) {
        String text = value instanceof String given ? given : "";
        Shown.of((Handle) object)
                .map(shown ->
                        new EditCommand(shown, new Operation.Change(shown.item().id(), property.key(), text)))
                .filter(command -> StatusLine.accepts(command.refusal()))
                .ifPresent(getEditingDomain(object).getCommandStack()::execute);
    }
}
