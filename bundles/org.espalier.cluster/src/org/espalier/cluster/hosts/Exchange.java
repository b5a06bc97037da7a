package org.espalier.cluster.hosts;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;

/** Takes orders to the hosts that they concern, all at once, and brings back the reports. */
final class Exchange {
    private static final long POLL_MILLIS = 200;

    private final Hosts hosts;
    private final Supplier<String> time;

    /** A removal needs no answer, so it waits until its host is asked something else. */
    private final Map<String, Orders> unsent = new HashMap<>();

    Exchange(Hosts hosts, Supplier<String> time) {
        this.hosts = hosts;
        this.time = time;
    }

    void remove(StandIn component) {
        unsent.computeIfAbsent(component.host, unused -> new Orders()).all.add(new Order.Remove(component.number));
    }

    /** Leaves each component with its report. */
    void ask(Collection<StandIn> components, Function<StandIn, Order> order) {
        Map<String, Orders> orders = new LinkedHashMap<>();
        components.forEach(component ->
                orders.computeIfAbsent(component.host, this::begin).all.add(order.apply(component)));
        Map<String, CompletableFuture<Orders.Reports>> answers = new LinkedHashMap<>();
        orders.forEach((host, own) -> answers.put(host, hosts.ask(host, own)));
        Map<Integer, Report> reports = new HashMap<>();
        answers.forEach((host, answer) -> reports.putAll(await(host, answer).byComponent));
        components.forEach(component -> component.keep(reports.get(component.number)));
    }

    void requireAllHosts() {
        hosts.lost().ifPresent(host -> {
            throw lost(host, null);
        });
    }

    private Orders begin(String host) {
        Orders removals = unsent.remove(host);
        return removals == null ? new Orders() : removals;
    }

    private Orders.Reports await(String host, CompletableFuture<Orders.Reports> answer) {
        while (true) {
            try {
                return answer.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                requireAllHosts();
            } catch (ExecutionException e) {
                throw e.getCause() instanceof Failure refusal ? refusal : lost(host, e.getCause());
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new Failure(ExitStatus.RUN_FAILED, "error: the run was interrupted", e);
            }
        }
    }

    private Failure lost(String host, Throwable cause) {
        return new Failure(
                ExitStatus.RUN_FAILED, "error: the host '" + host + "' was lost at time " + time.get(), cause);
    }
}
