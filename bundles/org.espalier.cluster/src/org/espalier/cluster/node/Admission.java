package org.espalier.cluster.node;

import java.io.Serializable;
import java.util.Optional;
import java.util.UUID;
import org.apache.ignite.Ignite;
import org.apache.ignite.cluster.ClusterNode;
import org.apache.ignite.plugin.CachePluginContext;
import org.apache.ignite.plugin.CachePluginProvider;
import org.apache.ignite.plugin.ExtensionRegistry;
import org.apache.ignite.plugin.IgnitePlugin;
import org.apache.ignite.plugin.PluginConfiguration;
import org.apache.ignite.plugin.PluginContext;
import org.apache.ignite.plugin.PluginProvider;
import org.apache.ignite.plugin.PluginValidationException;

/** The Ignite plug-in that decides whether a node may join, and through which a job finds its node's service. */
final class Admission implements PluginProvider<PluginConfiguration>, IgnitePlugin {
    /** Sets the reasons for a refusal apart from Ignite's own messages. */
    static final String REFUSED = "the cluster refuses this node: ";

    private static final String NAME = "Espalier";

    private final Offer own;
    private final Service service;
    private PluginContext context;
    private volatile boolean closed;

    Admission(Offer own, Service service) {
        this.own = own;
        this.service = service;
    }

    static Admission of(Ignite ignite) {
        return ignite.plugin(NAME);
    }

    Service service() {
        return service;
    }

    void close() {
        closed = true;
        service.stop();
    }

    boolean isClosed() {
        return closed;
    }

    @Override
    public void validateNewNode(ClusterNode node, Serializable data) {
        objection(Offer.of(node)).ifPresent(reason -> {
            throw new PluginValidationException("A node was refused: " + reason, REFUSED + reason, node.id());
        });
    }

    private Optional<String> objection(Offer newcomer) {
        if (!newcomer.version().equals(own.version())) {
            return Optional.of("it has Espalier " + newcomer.version() + ", and the workers have " + own.version());
        }
        return newcomer.host()
                .filter(name -> context.nodes().stream()
                        .anyMatch(node -> Offer.of(node).host().equals(newcomer.host())))
                .map(name -> "there is a host '" + name + "' already");
    }

    /** Ignite only asks a plug-in about a node that brings data for it. */
    @Override
    public Serializable provideDiscoveryData(UUID nodeId) {
        return own.version();
    }

    @Override
    public void start(PluginContext started) {
        context = started;
    }

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String version() {
        return own.version();
    }

    @Override
    public String copyright() {
        return "";
    }

    @Override
    @SuppressWarnings("unchecked") // It is only asked for as what it is.
    public <T extends IgnitePlugin> T plugin() {
        return (T) this;
    }

    @Override
    public <T> T createComponent(PluginContext unused, Class<T> type) {
        return null;
    }

    @Override
    @SuppressWarnings("rawtypes") // Ignite declares it so.
    public CachePluginProvider<?> createCacheProvider(CachePluginContext unused) {
        return null;
    }

    @Override
    public void initExtensions(PluginContext unused, ExtensionRegistry registry) {}

    @Override
    public void stop(boolean cancel) {}

    @Override
    public void onIgniteStart() {}

    @Override
    public void onIgniteStop(boolean cancel) {}

    @Override
    public void receiveDiscoveryData(UUID nodeId, Serializable data) {}

    @Override
    @Deprecated
    public void validateNewNode(ClusterNode node) {}
}
