package org.espalier.sirius.resource;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.util.EcoreUtil;

/** Keeps the model bases of a session's projects for as long as its resource set lives. */
final class SessionBases extends AdapterImpl {
    private final Map<URI, SessionBase> bases = new HashMap<>();

    static synchronized SessionBase of(ModelResource resource) {
        ResourceSet resources = resource.getResourceSet();
        SessionBases all = (SessionBases) EcoreUtil.getExistingAdapter(resources, SessionBases.class);
        if (all == null) {
            all = new SessionBases();
            resources.eAdapters().add(all);
        }
        URI scope = resource.project()
                .map(project -> URI.createPlatformResourceURI(project.getName(), true))
                .orElse(resource.getURI());
        return all.bases.computeIfAbsent(scope, unused -> new SessionBase(resource));
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == SessionBases.class;
    }
}
