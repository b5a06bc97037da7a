package org.espalier.sirius;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.emf.ecore.resource.Resource;
import org.espalier.lang.DevsStandaloneSetup;
import org.espalier.sirius.resource.ModelResourceFactory;
import org.espalier.ui.workspace.ModelFiles;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;

/** Gives Sirius the viewpoint, and EMF a resource for {@code .devs} files. */
public final class Activator implements BundleActivator {
    private static final String DESCRIPTION = "org.espalier.sirius/description/espalier.odesign";

    private final IResourceChangeListener listener = new FileWatcher();

    @Override
    public void start(BundleContext context) {
        // Setting the language up claims the file extension for Xtext, so that has to come first.
        DevsStandaloneSetup.injector();
        Resource.Factory.Registry.INSTANCE
                .getExtensionToFactoryMap()
                .put(ModelFiles.EXTENSION, new ModelResourceFactory());
        ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        Sirius.registerViewpoints(DESCRIPTION);
    }

    @Override
    public void stop(BundleContext context) {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener);
    }
}
