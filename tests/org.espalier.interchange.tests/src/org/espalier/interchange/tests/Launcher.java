package org.espalier.interchange.tests;

import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.cli.Main;
import org.espalier.interchange.git.RepositorySetup;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;

/** Starts the command line under test in a JVM of its own, as Git does. */
final class Launcher {
    private Launcher() {}

    static String shellCommand() {
        return Stream.of(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        classPath(),
                        Main.class.getName())
                .map(RepositorySetup::quoted)
                .collect(Collectors.joining(" "));
    }

    private static String classPath() {
        Bundle commandLine = FrameworkUtil.getBundle(Main.class);
        if (commandLine == null) {
            return System.getProperty("java.class.path");
        }
        List<Bundle> bundles = new ArrayList<>(List.of(commandLine));
        for (int index = 0; index < bundles.size(); index++) {
            bundles.get(index).adapt(BundleWiring.class).getRequiredWires(null).stream()
                    .map(BundleWire::getProvider)
                    .map(provider -> provider.getBundle())
                    .distinct()
                    .filter(bundle -> bundle.getBundleId() != 0 && !bundles.contains(bundle))
                    .toList()
                    .forEach(bundles::add);
        }
        return bundles.stream()
                .map(bundle -> bundle.adapt(File.class).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator));
    }
}
