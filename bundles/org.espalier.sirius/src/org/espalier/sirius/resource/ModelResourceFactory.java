package org.espalier.sirius.resource;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** Lets EMF load {@code .devs} files. */
public final class ModelResourceFactory implements Resource.Factory {
    @Override
    public Resource createResource(URI uri) {
        return new ModelResource(uri);
    }
}
