package org.espalier.cluster.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** The command line in a process of its own. */
final class Child implements AutoCloseable {
    static final Path ROOT = Path.of(System.getProperty("espalier.root"));

    /** Only a test that fails waits so long. */
    private static final Duration PATIENCE = Duration.ofMinutes(4);

    private final Process process;
    private final Path out;
    private final Path err;

    /** Its logs and temporary files go to a scratch folder. */
    Child(Path scratch, Path directory, List<String> options, List<String> arguments) throws IOException {
        out = Files.createTempFile(scratch, "out", ".txt");
        err = Files.createTempFile(scratch, "err", ".txt");
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + ROOT.resolve("bundles/org.espalier.cluster/java.options"),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Djava.io.tmpdir=" + scratch));
        command.addAll(options);
        command.addAll(List.of("-cp", classPath(), Tethered.class.getName()));
        command.addAll(arguments);
        ProcessBuilder builder = new ProcessBuilder(command).directory(directory.toFile());
        builder.environment().put("ESPALIER_CACHE", "off");
        process =
                builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    }

    long pid() {
        return process.pid();
    }

    String log() throws IOException {
        return new String(Files.readAllBytes(err), StandardCharsets.UTF_8);
    }

    /** Fails if the process ends first. */
    Child await(String what, Callable<Boolean> condition) throws Exception {
        Instant end = Instant.now().plus(PATIENCE);
        for (boolean alive = process.isAlive(); !condition.call(); alive = process.isAlive()) {
            assertTrue(alive && Instant.now().isBefore(end), "no " + what + " after:\n" + log());
            Thread.sleep(20);
        }
        return this;
    }

    Child awaitLog(String text) throws Exception {
        return await("'" + text + "'", () -> log().contains(text));
    }

    Outcome outcome() throws Exception {
        await("end", () -> !process.isAlive());
        return new Outcome(process.exitValue(), Files.readString(out), log());
    }

    /** As Ctrl+C does, after which the cluster knows that it is gone. */
    void stop() {
        process.destroy();
        process.onExit().join();
    }

    void kill() {
        process.destroyForcibly().onExit().join();
    }

    @Override
    public void close() {
        kill();
    }

    private static String classPath() {
        Bundle own = FrameworkUtil.getBundle(Child.class);
        if (own == null) {
            return System.getProperty("java.class.path");
        }
        Set<String> entries = new LinkedHashSet<>();
        entries.add(own.adapt(File.class).toPath().resolve("target/classes").toString());
        collect(own, entries);
        return String.join(File.pathSeparator, entries);
    }

    private static void collect(Bundle bundle, Set<String> entries) {
        if (bundle.getBundleId() != 0 && entries.add(bundle.adapt(File.class).getAbsolutePath())) {
            bundle.adapt(BundleWiring.class)
                    .getRequiredWires(null)
                    .forEach(wire -> collect(wire.getProvider().getBundle(), entries));
        }
    }
}
