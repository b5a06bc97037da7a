package org.espalier.cluster.settings;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.espalier.lang.structure.Wording;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runtime.reading.BadValueException;

/** Reads the file that describes a {@link Cluster}. Paths in it start at its own folder. */
public final class ClusterFile {
    private static final List<String> SETTINGS = List.of("workers", "keys", "data", "timeout");

    private final List<Entry> entries;

    private ClusterFile(List<Entry> entries) {
        this.entries = entries;
    }

    public static Cluster read(Path file) {
        ClusterFile lines = new ClusterFile(Entry.allIn(file));
        lines.entries.forEach(ClusterFile::requireKnown);
        Optional<Keys> keys = lines.single("keys", entry -> Keys.read(pathOf(entry)));
        List<Address> workers = new ArrayList<>();
        lines.all("workers", entry -> addressesOf(entry, keys)).forEach(workers::addAll);
        if (workers.isEmpty()) {
            throw new Failure(
                    ExitStatus.WRONG_USAGE, file + ":1: error: there is no line such as 'workers = localhost'", null);
        }
        return new Cluster(
                workers,
                Address.LOOPBACK,
                keys,
                lines.all("data", ClusterFile::folderOf),
                lines.single("timeout", ClusterFile::durationOf).orElse(Cluster.DEFAULT.timeout()));
    }

    private <T> List<T> all(String setting, Function<Entry, T> reading) {
        List<T> values = new ArrayList<>();
        for (Entry entry : named(setting)) {
            try {
                values.add(reading.apply(entry));
            } catch (BadValueException e) {
                throw entry.mistake(e.getMessage());
            }
        }
        return values;
    }

    private <T> Optional<T> single(String setting, Function<Entry, T> reading) {
        List<Entry> given = named(setting);
        if (given.size() > 1) {
            throw given.get(1)
                    .mistake(
                            "'" + setting + "' is given on line " + given.get(0).line() + " already");
        }
        return all(setting, reading).stream().findFirst();
    }

    private List<Entry> named(String setting) {
        return entries.stream()
                .filter(entry -> settingOf(entry).equals(setting))
                .toList();
    }

    private static String settingOf(Entry entry) {
        return entry.name().toLowerCase(Locale.ROOT);
    }

    private static void requireKnown(Entry entry) {
        if (!SETTINGS.contains(settingOf(entry))) {
            throw entry.mistake("there is no setting '" + entry.name() + "'; there are " + Wording.list(SETTINGS));
        }
    }

    private static List<Address> addressesOf(Entry entry, Optional<Keys> keys) {
        List<Address> addresses = entry.items().stream().map(Address::parse).toList();
        addresses.forEach(address -> Cluster.requireSafe(address, keys));
        return addresses;
    }

    private static Path pathOf(Entry entry) {
        String text = entry.value().replaceFirst("^\"(.*)\"$", "$1");
        try {
            return text.startsWith("~/")
                    ? Path.of(System.getProperty("user.home"), text.substring(2))
                    : entry.file().resolveSibling(text);
        } catch (InvalidPathException e) {
            throw new BadValueException("this is not a path: " + e.getReason());
        }
    }

    private static Path folderOf(Entry entry) {
        Path folder = pathOf(entry);
        if (!Files.isDirectory(folder)) {
            throw new BadValueException("there is no folder " + folder);
        }
        return folder;
    }

    private static Duration durationOf(Entry entry) {
        if (!entry.value().matches("0*[1-9]\\d{0,4}")) {
            throw new BadValueException("expected a whole number of seconds, but found '" + entry.value() + "'");
        }
        return Duration.ofSeconds(Long.parseLong(entry.value()));
    }
}
