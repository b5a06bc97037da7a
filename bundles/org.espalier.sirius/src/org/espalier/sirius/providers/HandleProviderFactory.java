package org.espalier.sirius.providers;

import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.espalier.sirius.handles.Handle;
import org.espalier.sirius.handles.HandlesPackage;

/** Gives all handles one provider. */
public final class HandleProviderFactory extends ReflectiveItemProviderAdapterFactory {
    public HandleProviderFactory() {
        reflectiveItemProviderAdapter = new HandleProvider(this);
    }

    @Override
    public boolean isFactoryForType(Object type) {
        return type == HandlesPackage.eINSTANCE || type instanceof Handle || supportedTypes.contains(type);
    }
}
