package org.espalier.cluster.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.espalier.cluster.hosts.Placement;
import org.espalier.cluster.settings.Address;
import org.espalier.cluster.settings.Cluster;
import org.espalier.cluster.settings.ClusterFile;
import org.espalier.runner.Failure;
import org.espalier.runtime.reading.BadValueException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cluster files, placements and keys. No node is started here, so no address is ever bound, called or looked up. */
class SettingsTest {
    private static Path folder;

    @BeforeAll
    static void makeKeys(@TempDir Path temporary) {
        folder = temporary;
        Outcome.ofCommand("keys", folder.resolve("lab.keys").toString()).expect(0, "version control");
    }

    @Test
    void aFileAsWindowsSavesItIsRead() throws IOException {
        String text = "\uFEFF# the lab\r\n\r\nWorkers\u00A0= LocalHost:5000..5003,\t[::1] ,\r\n"
                + "workers=127.0.0.2:6000 # one more\r\ntimeout = 30\r\ndata = \".\"\r\n";
        assertEquals(
                new Cluster(
                        List.of(
                                new Address("127.0.0.1", 5000, 5003),
                                new Address("[::1]", 47500, 47509),
                                new Address("127.0.0.2", 6000, 6000)),
                        Address.LOOPBACK,
                        Optional.empty(),
                        List.of(folder.resolve(".")),
                        Duration.ofSeconds(30)),
                ClusterFile.read(Files.writeString(folder.resolve("c"), text, StandardCharsets.UTF_16LE)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            # nothing                              | c:1: error: there is no line such as 'workers = localhost'
            workers = localhost;localhost          | c:2: error: expected NAME = VALUE
            ;worker = localhost                    | c:2: error: there is no setting 'worker'; there are
            workers =                              | c:1: error: there is no value after '='
            workers = localhost 5000               | c:1: error: 'localhost 5000' is not an address
            workers = 127.0.0.256                  | c:1: error: '127.0.0.256' is not an address
            workers = localhost:80                 | c:1: error: a port must be from 1024 to 65435
            workers = localhost:5000..5100         | c:1: error: a span goes upward, over at most 100 ports
            workers = localhost;timeout = 1.5      | c:2: error: expected a whole number of seconds, but found '1.5'
            timeout = 1;workers = [::1];timeout=2  | c:3: error: 'timeout' is given on line 1 already
            workers = localhost;data = nowhere     | c:2: error: there is no folder nowhere
            workers = localhost;keys = none.keys   | c:2: error: there is no file none.keys
            workers = localhost;keys = c           | c:2: error: c does not hold a cluster's keys
            keys = lab.keys;workers = 0.0.0.0      | c:2: error: 0.0.0.0 stands for all addresses
            keys = lab.keys;workers = [::]:5000    | c:2: error: [::] stands for all addresses
            """)
    void aMistakeInAClusterFileHasItsLineAndCause(String lines, String message) {
        assertRefused(message, () -> read(lines));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            # nothing            | p:1: error: there is no line such as 'HOST = COMPONENT'
            north = a;south b    | p:2: error: expected NAME = VALUE
            rover[0] = north     | p:1: error: 'rover[0]' is not the name of a host
            north = a b          | p:1: error: 'a b' is not a path
            north = rover[0      | p:1: error: 'rover[0' is not a path
            """)
    void aMistakeInAPlacementHasItsLineAndCause(String lines, String message) {
        assertRefused(message, () -> Placement.read(Files.writeString(folder.resolve("p"), lines.replace(';', '\n'))));
    }

    /** A node can only be started from a {@link Cluster}, and none comes to be. */
    @ParameterizedTest
    @ValueSource(strings = {"192.0.2.1", "[2001:db8::1]", "lab.invalid", "127.0.0.1.invalid", "localhost.invalid"})
    void anAddressBeyondLoopbackNeedsKeys(String machine) throws IOException {
        String reason = machine + " is not a loopback address";
        assertRefused("c:2: error: " + reason, () -> read("workers = localhost;workers = " + machine));
        assertRefused("error: --listen: " + reason, () -> Cluster.DEFAULT.listeningOn(Optional.of(machine)));
        assertThrows(
                BadValueException.class,
                () -> new Cluster(
                        List.of(Address.parse(machine)), Address.LOOPBACK, Optional.empty(), List.of(), Duration.ZERO));

        Cluster keyed = read("keys = lab.keys;workers = " + machine + ":5000");
        assertEquals(
                new Address(machine, 5000, 5000),
                keyed.listeningOn(Optional.of(machine)).own());
        assertRefused("error: the cluster has workers beyond loopback", () -> keyed.listeningOn(Optional.empty()));
    }

    @Test
    void aWorkerListensOnLoopbackUnlessToldOtherwise() throws IOException {
        assertEquals(
                "127.0.0.1:47500..47509",
                Cluster.DEFAULT.listeningOn(Optional.empty()).own().toString());
        Cluster cluster = read("workers = localhost:5000..5001");
        assertEquals(
                "127.0.0.1:5000..5001",
                cluster.listeningOn(Optional.empty()).own().toString());
        assertEquals(
                "127.0.0.1:6000",
                cluster.listeningOn(Optional.of("localhost:6000")).own().toString());
    }

    @Test
    void keysArePrivateAndNeverOverwrittenOrShown() throws IOException {
        Path keys = folder.resolve("lab.keys");
        String text = Files.readString(keys);
        Outcome.ofCommand("keys", keys.toString()).expect(2, "keys are never overwritten");
        assertEquals(text, Files.readString(keys));
        String secret = text.lines().skip(1).findFirst().orElseThrow();
        assertFalse(read("workers = localhost;keys = lab.keys").toString().contains(secret));
        assertRefused("lab.keys:1: error: expected NAME = VALUE", () -> ClusterFile.read(keys));

        assumeTrue(keys.getFileSystem().supportedFileAttributeViews().contains("posix"));
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(keys)));
        Files.setPosixFilePermissions(
                Files.copy(keys, folder.resolve("open.keys")), PosixFilePermissions.fromString("rw-r-----"));
        assertRefused(
                "c:2: error: other users have access to open.keys", () -> read("workers = [::1];keys = open.keys"));
    }

    private static Cluster read(String lines) throws IOException {
        return ClusterFile.read(Files.writeString(folder.resolve("c"), lines.replace(';', '\n')));
    }

    private static void assertRefused(String start, Executable reading) {
        Failure failure = assertThrows(Failure.class, reading);
        String message = failure.getMessage().replace(folder + File.separator, "");
        assertTrue(message.startsWith(start), message);
        assertEquals(2, failure.status());
    }
}
