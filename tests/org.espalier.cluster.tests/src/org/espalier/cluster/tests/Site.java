package org.espalier.cluster.tests;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.espalier.cluster.settings.Address;

/**
 * A cluster on loopback, with keys and ports of its own, and the processes in it. Coordinators start in the folder
 * {@code home} and workers in another, so what a worker has of a study has travelled there.
 */
final class Site implements AutoCloseable {
    static final int PORTS = 4;

    private final Path folder;
    private final int firstPort = freePorts();
    private final List<Child> children = new ArrayList<>();

    Site(Path folder) throws IOException {
        this.folder = folder;
        for (String name : List.of("home", "away", "scratch")) {
            Files.createDirectory(folder.resolve(name));
        }
        Outcome.ofCommand("keys", home("lab.keys").toString()).expect(0, "");
        // A busy machine must not pass for a lost one. A killed process is noticed by its sockets, whatever the
        // timeout.
        clusterFile("lab.cluster", "keys = lab.keys\ntimeout = 120");
    }

    int firstPort() {
        return firstPort;
    }

    Path home(String name) {
        return folder.resolve("home").resolve(name);
    }

    Path write(String name, String text) throws IOException {
        Files.createDirectories(home(name).getParent());
        return Files.writeString(home(name), text);
    }

    /** Another file for the same ports. */
    Path clusterFile(String name, String settings) throws IOException {
        return write(name, "workers = localhost:" + firstPort + ".." + (firstPort + PORTS - 1) + "\n" + settings);
    }

    /** It may still be starting. */
    Child worker(String... flags) throws IOException {
        List<String> arguments = new ArrayList<>(
                List.of("worker", "--cluster", home("lab.cluster").toString()));
        arguments.addAll(List.of(flags));
        return start(folder.resolve("away"), List.of(), arguments);
    }

    /** Takes a command and its flags, apart by spaces. */
    Child command(String line, String... javaOptions) throws IOException {
        return start(home(""), List.of(javaOptions), List.of(line.split(" ")));
    }

    @Override
    public void close() {
        children.forEach(Child::kill);
    }

    private Child start(Path directory, List<String> options, List<String> arguments) throws IOException {
        Child child = new Child(folder.resolve("scratch"), directory, options, arguments);
        children.add(child);
        return child;
    }

    /** Below the ports that systems hand out for connections, which could be taken at any moment. */
    private static int freePorts() {
        return new Random()
                .ints(1000, 20_000, 30_000)
                .filter(first -> IntStream.range(first, first + PORTS)
                        .allMatch(port -> isFree(port) && isFree(port + Address.REQUEST_PORT_OFFSET)))
                .findFirst()
                .orElseThrow();
    }

    private static boolean isFree(int port) {
        try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getByName("127.0.0.1"))) {
            return socket.isBound();
        } catch (IOException e) {
            return false;
        }
    }
}
