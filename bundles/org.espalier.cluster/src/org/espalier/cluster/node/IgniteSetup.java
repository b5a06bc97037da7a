package org.espalier.cluster.node;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.ignite.IgniteSystemProperties;
import org.apache.ignite.configuration.DataRegionConfiguration;
import org.apache.ignite.configuration.DataStorageConfiguration;
import org.apache.ignite.configuration.IgniteConfiguration;
import org.apache.ignite.configuration.SystemDataRegionConfiguration;
import org.apache.ignite.spi.communication.tcp.TcpCommunicationSpi;
import org.apache.ignite.spi.discovery.tcp.TcpDiscoverySpi;
import org.apache.ignite.spi.discovery.tcp.ipfinder.vm.TcpDiscoveryVmIpFinder;
import org.espalier.cluster.settings.Address;
import org.espalier.cluster.settings.Cluster;

/**
 * Configures Ignite to do nothing that it is not asked to. Left alone, it would look for nodes by multicast, ask a web
 * site for updates, listen on all addresses, open ports for thin clients and REST, probe the network interfaces, send
 * the environment's variables to every node, and write into the working directory.
 */
final class IgniteSetup {
    /** Ignite's port for a client that does not listen. */
    private static final int NO_PORT = -1;

    private static final long SMALLEST_REGION_BYTES = 10L << 20;
    private static final long RETRY_MILLIS = 500;

    /** Ignite has these as system properties only, so a process has one node. */
    private static final Map<String, Boolean> SWITCHES = Map.of(
            IgniteSystemProperties.IGNITE_UPDATE_NOTIFIER, false,
            IgniteSystemProperties.IGNITE_IGNORE_LOCAL_HOST_NAME, true,
            IgniteSystemProperties.IGNITE_MBEANS_DISABLED, true,
            IgniteSystemProperties.IGNITE_NO_SHUTDOWN_HOOK, true,
            IgniteSystemProperties.IGNITE_NO_ASCII, true,
            IgniteSystemProperties.IGNITE_QUIET, false,
            IgniteSystemProperties.IGNITE_PERFORMANCE_SUGGESTIONS_DISABLED, true,
            IgniteSystemProperties.IGNITE_JVM_PAUSE_DETECTOR_DISABLED, true,
            IgniteSystemProperties.IGNITE_DUMP_THREADS_ON_FAILURE, false);

    private IgniteSetup() {}

    /** A worker is one of Ignite's servers. A coordinator is a client, which listens nowhere. */
    static IgniteConfiguration configure(Cluster cluster, Offer offer, Path workFolder) throws IOException {
        String local = (offer.isWorker() ? LocalAddress.ofWorker(cluster) : LocalAddress.ofCoordinator(cluster))
                .getHostAddress();
        SWITCHES.forEach((name, on) -> System.setProperty(name, on.toString()));
        System.setProperty(IgniteSystemProperties.IGNITE_LOCAL_HOST, local);
        long timeout = cluster.timeout().toMillis();
        IgniteConfiguration configuration = new IgniteConfiguration()
                .setClientMode(!offer.isWorker())
                .setLocalHost(local)
                .setDiscoverySpi(discovery(cluster, offer.isWorker()))
                .setCommunicationSpi(communication(cluster.own(), offer.isWorker()))
                .setConnectorConfiguration(null)
                .setClientConnectorConfiguration(null)
                .setPeerClassLoadingEnabled(false)
                .setIncludeProperties()
                .setUserAttributes(offer.attributes())
                .setIgniteHome(workFolder.toString())
                .setWorkDirectory(workFolder.toString())
                .setDataStorageConfiguration(noStorage())
                .setMetricsLogFrequency(0)
                .setMetricsUpdateFrequency(Math.min(timeout / 4, IgniteConfiguration.DFLT_METRICS_UPDATE_FREQ))
                .setFailureDetectionTimeout(timeout)
                .setClientFailureDetectionTimeout(timeout)
                // Each job only waits for the node's own threads, and several coordinators may keep those busy.
                .setPublicThreadPoolSize(IgniteConfiguration.DFLT_PUBLIC_THREAD_CNT + 8 * offer.threads());
        cluster.keys().ifPresent(keys -> configuration.setSslContextFactory(keys::context));
        return configuration;
    }

    private static TcpDiscoverySpi discovery(Cluster cluster, boolean isWorker) {
        List<String> seeds = cluster.workers().stream().map(Address::toString).toList();
        TcpDiscoverySpi discovery = new TcpDiscoverySpi()
                .setIpFinder(new TcpDiscoveryVmIpFinder().setAddresses(seeds))
                .setLocalPort(cluster.own().firstPort())
                .setLocalPortRange(cluster.own().portCount())
                // A coordinator looks so long for another worker to hang on. A refused worker waits so long to end.
                .setNetworkTimeout(
                        isWorker
                                ? TcpDiscoverySpi.DFLT_NETWORK_TIMEOUT
                                : cluster.timeout().toMillis())
                .setReconnectDelay((int) RETRY_MILLIS)
                // A worker waits for its cluster for as long as it takes.
                .setJoinTimeout(isWorker ? 0 : cluster.timeout().toMillis());
        discovery.setClientReconnectDisabled(true);
        return discovery;
    }

    private static TcpCommunicationSpi communication(Address own, boolean isWorker) {
        return new TcpCommunicationSpi()
                .setLocalPort(isWorker ? own.firstPort() + Address.REQUEST_PORT_OFFSET : NO_PORT)
                .setLocalPortRange(own.portCount())
                .setForceClientToServerConnections(!isWorker)
                .setSelectorsCount(1);
    }

    private static DataStorageConfiguration noStorage() {
        return new DataStorageConfiguration()
                .setSystemDataRegionConfiguration(
                        new SystemDataRegionConfiguration().setInitialSize(SMALLEST_REGION_BYTES))
                .setDefaultDataRegionConfiguration(new DataRegionConfiguration()
                        .setInitialSize(SMALLEST_REGION_BYTES)
                        .setMaxSize(SMALLEST_REGION_BYTES));
    }
}
