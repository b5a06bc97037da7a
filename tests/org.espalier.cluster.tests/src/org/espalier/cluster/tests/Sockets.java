package org.espalier.cluster.tests;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** A child's sockets, as Linux lists them. */
final class Sockets {
    private static final String LISTENING = "0A";

    private Sockets() {}

    /** Such as {@code tcp 127.0.0.1:80}. Any UDP socket counts. */
    static List<String> listeningIn(Child child) throws IOException {
        Path process = Path.of("/proc", Long.toString(child.pid()));
        assumeTrue(Files.exists(process.resolve("net/tcp")), "skipped: there is no /proc");
        Set<String> open = descriptorsOf(process);
        List<String> found = new ArrayList<>();
        for (String table : List.of("tcp", "tcp6", "udp", "udp6")) {
            Path file = process.resolve("net").resolve(table);
            for (String line : Files.exists(file) ? Files.readAllLines(file) : List.<String>of()) {
                String[] cells = line.strip().split("\\s+");
                if (open.contains("socket:[" + cells[9] + "]")
                        && (table.startsWith("udp") || cells[3].equals(LISTENING))) {
                    found.add(table.substring(0, 3) + " " + addressOf(cells[1]));
                }
            }
        }
        return found.stream().distinct().sorted().toList();
    }

    private static Set<String> descriptorsOf(Path process) throws IOException {
        Set<String> targets = new HashSet<>();
        try (Stream<Path> links = Files.list(process.resolve("fd"))) {
            for (Path link : links.toList()) {
                try {
                    targets.add(Files.readSymbolicLink(link).toString());
                } catch (NoSuchFileException closedMeanwhile) {
                    continue;
                }
            }
        }
        return targets;
    }

    /** The address is in words of 32 bits, in the machine's byte order. */
    private static String addressOf(String cell) throws IOException {
        String[] parts = cell.split(":");
        ByteBuffer bytes = ByteBuffer.allocate(parts[0].length() / 2).order(ByteOrder.nativeOrder());
        for (int at = 0; at < parts[0].length(); at += 8) {
            bytes.putInt(Integer.parseUnsignedInt(parts[0].substring(at, at + 8), 16));
        }
        return InetAddress.getByAddress(bytes.array()).getHostAddress() + ":" + Integer.parseInt(parts[1], 16);
    }
}
