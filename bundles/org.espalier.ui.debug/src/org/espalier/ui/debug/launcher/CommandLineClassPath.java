package org.espalier.ui.debug.launcher;

import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** Flattens the command line's bundle, and those that it cannot do without, into a class path. */
final class CommandLineClassPath {
    private static final String BUNDLE = "org.espalier.cli";

    private CommandLineClassPath() {}

    static String compute() throws CoreException {
        Set<Bundle> bundles = new LinkedHashSet<>();
        collect(Platform.getBundle(BUNDLE), bundles);
        List<String> jars = new ArrayList<>();
        for (Bundle bundle : bundles) {
            jars.add(FileLocator.getBundleFileLocation(bundle)
                    .orElseThrow(() -> new CoreException(Status.error("Cannot find " + bundle.getSymbolicName())))
                    .getAbsolutePath());
        }
        return String.join(File.pathSeparator, jars);
    }

    private static void collect(Bundle bundle, Set<Bundle> bundles) {
        if (bundles.add(bundle)) {
            for (BundleWire wire : bundle.adapt(BundleWiring.class).getRequiredWires(null)) {
                if (isMandatory(wire)) {
                    collect(wire.getProvider().getBundle(), bundles);
                }
            }
        }
    }

    private static boolean isMandatory(BundleWire wire) {
        return Constants.RESOLUTION_MANDATORY.equals(wire.getRequirement()
                .getDirectives()
                .getOrDefault(Constants.RESOLUTION_DIRECTIVE, Constants.RESOLUTION_MANDATORY));
    }
}
