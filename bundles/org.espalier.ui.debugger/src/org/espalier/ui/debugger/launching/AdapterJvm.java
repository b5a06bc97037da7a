package org.espalier.ui.debugger.launching;

import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.Platform;
import org.espalier.ui.debug.launcher.ChildJvm;
import org.espalier.ui.debug.settings.Field;
import org.espalier.ui.debug.settings.LaunchSettings;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWiring;

/** The command that starts {@code espalier dap} from the bundles of this installation. */
final class AdapterJvm {
    /** As the {@code espalier} script has it: the JVM would let short-lived objects take gigabytes. */
    private static final String SMALL_NURSERY = "-Xmn128m";

    private AdapterJvm() {}

    static ProcessBuilder command(LaunchSettings settings) {
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), SMALL_NURSERY));
        command.addAll(ChildJvm.options(settings.lines(Field.JVM_OPTIONS), System.getenv()));
        command.addAll(List.of("-cp", classPath(), "org.espalier.cli.Main", "dap"));
        return new ProcessBuilder(command);
    }

    private static String classPath() {
        Traverser<Bundle> needs =
                Traverser.forGraph(bundle -> bundle.adapt(BundleWiring.class).getRequiredWires(null).stream()
                        .filter(wire -> !Constants.RESOLUTION_OPTIONAL.equals(
                                wire.getRequirement().getDirectives().get(Constants.RESOLUTION_DIRECTIVE)))
                        .filter(wire -> !PackageNamespace.RESOLUTION_DYNAMIC.equals(
                                wire.getRequirement().getDirectives().get(Constants.RESOLUTION_DIRECTIVE)))
                        .map(wire -> wire.getProvider().getBundle())
                        .toList());
        return Streams.stream(needs.depthFirstPreOrder(Platform.getBundle("org.espalier.cli")))
                .flatMap(bundle -> FileLocator.getBundleFileLocation(bundle).stream())
                .map(File::getAbsolutePath)
                .collect(Collectors.joining(File.pathSeparator));
    }
}
