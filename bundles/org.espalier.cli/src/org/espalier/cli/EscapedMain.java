package org.espalier.cli;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.stream.Stream;

/**
 * The command line, for a program that starts it with users' text. On its way to a new JVM, a plain argument loses the
 * characters that the system's encoding lacks. On Windows it also loses its quotes, and a star stands for files.
 */
public final class EscapedMain {
    private EscapedMain() {}

    public static String escaped(String argument) {
        return URLEncoder.encode(argument, StandardCharsets.UTF_8).replace("*", "%2A");
    }

    public static void main(String[] arguments) {
        Main.main(Stream.of(arguments)
                .map(argument -> URLDecoder.decode(argument, StandardCharsets.UTF_8))
                .toArray(String[]::new));
    }
}
