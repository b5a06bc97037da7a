package org.espalier.benchmark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A process that has run to its end: what it printed, and how long it took in all. */
record Execution(String output, double seconds) {

    static Execution of(List<String> command, Map<String, String> environment) {
        try {
            ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
            builder.environment().putAll(environment);
            long start = System.nanoTime();
            Process process = builder.start();
            String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
            if (process.waitFor() != 0) {
                throw new IllegalStateException(command.get(0) + " failed:\n" + output);
            }
            return new Execution(output, (System.nanoTime() - start) / 1e9);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IllegalStateException(e);
        }
    }

    /** The number on a {@code name: value} line, where the name is a regular expression. Durations come in seconds. */
    double figure(String name) {
        Matcher line = Pattern.compile("(?m)^(?:" + name + "): *(?<number>[0-9.eE+-]+) *(?<unit>[mµun]?)")
                .matcher(output);
        if (!line.find()) {
            throw new IllegalStateException("there is no line for '" + name + "' in:\n" + output);
        }
        double unit = switch (line.group("unit")) {
            case "m" -> 1e-3;
            case "µ", "u" -> 1e-6;
            case "n" -> 1e-9;
            default -> 1;
        };
        return Double.parseDouble(line.group("number")) * unit;
    }
}
