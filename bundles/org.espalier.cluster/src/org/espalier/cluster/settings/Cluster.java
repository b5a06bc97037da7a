package org.espalier.cluster.settings;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.espalier.runner.Failure;
import org.espalier.runtime.reading.BadValueException;

/**
 * All that a node knows of its cluster before it joins. There is none without keys that has an address beyond
 * loopback, and no node starts without one, so that rule holds before any socket opens.
 *
 * @param workers where to look for the first worker, which tells of the others
 * @param own where this node listens, if it is a worker
 * @param dataFolders further folders whose files a study's workers may read
 * @param timeout how long a node may be silent before it counts as lost
 */
public record Cluster(
        List<Address> workers, Address own, Optional<Keys> keys, List<Path> dataFolders, Duration timeout) {
    /** The workers of this machine. */
    public static final Cluster DEFAULT = new Cluster(
            List.of(Address.LOOPBACK), Address.LOOPBACK, Optional.empty(), List.of(), Duration.ofSeconds(10));

    public Cluster {
        workers = List.copyOf(workers);
        workers.forEach(address -> requireSafe(address, keys));
        requireSafe(own, keys);
    }

    /** For a worker with the flag {@code --listen}. Without ports, it takes those that are listed for its machine. */
    public Cluster listeningOn(Optional<String> flag) {
        String text = flag.orElse(Address.LOOPBACK.machine());
        try {
            Address given = Address.parse(text);
            Address address = text.matches(".*:[\\d.]+")
                    ? given
                    : workers.stream()
                            .filter(listed -> listed.machine().equalsIgnoreCase(given.machine()))
                            .findFirst()
                            .orElse(given);
            if (address.isLoopback() && !workers.stream().allMatch(Address::isLoopback)) {
                throw Failure.usage("the cluster has workers beyond loopback, which could not reach this one;"
                        + " give this machine's address with --listen");
            }
            return new Cluster(workers, address, keys, dataFolders, timeout);
        } catch (BadValueException e) {
            throw Failure.usage("--listen: " + e.getMessage());
        }
    }

    public String describeWorkers() {
        return workers.stream().map(Address::toString).collect(Collectors.joining(", "));
    }

    static void requireSafe(Address address, Optional<Keys> keys) {
        if (!address.isLoopback() && keys.isEmpty()) {
            throw new BadValueException(
                    address.machine() + " is not a loopback address, and a worker runs the code that"
                            + " it is sent; make keys with 'espalier keys FILE', and add 'keys = FILE' to the cluster file");
        }
    }
}
