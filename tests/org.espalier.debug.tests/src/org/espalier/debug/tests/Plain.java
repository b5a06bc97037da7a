package org.espalier.debug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.common.collect.Lists;
import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.io.File;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.cli.Main;
import org.espalier.cli.ModelCache;
import org.espalier.runner.Console;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** The plain command line, which says what the debugger must find. */
final class Plain {
    static final Path EXAMPLES = Path.of(System.getProperty("espalier.root"), "examples");

    private Plain() {}

    static List<String> run(Path file, String model, String... flags) {
        return Stream.concat(Stream.of("run", file.toString(), "--model", model), Stream.of(flags))
                .toList();
    }

    /** What a command that succeeds prints. */
    static String output(List<String> arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        int status = Main.execute(
                new Console(InputStream.nullInputStream(), out, new PrintWriter(err)),
                ModelCache.NONE,
                arguments.toArray(String[]::new));
        assertEquals(0, status, () -> out + "\n" + err);
        return out.toString();
    }

    /** The jars or folders of a class's bundle and of all that it needs. */
    static String classPathOf(Class<?> member) {
        Bundle top = FrameworkUtil.getBundle(member);
        if (top == null) {
            return System.getProperty("java.class.path");
        }
        Traverser<Bundle> wires = Traverser.forGraph(bundle -> Lists.transform(
                bundle.adapt(BundleWiring.class).getRequiredWires(null),
                wire -> wire.getProvider().getBundle()));
        return Streams.stream(wires.breadthFirst(top))
                .filter(bundle -> bundle.getBundleId() != 0)
                .map(bundle -> bundle.adapt(File.class).getAbsolutePath())
                .collect(Collectors.joining(File.pathSeparator));
    }
}
