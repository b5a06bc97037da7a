package org.espalier.cluster.hosts;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import org.espalier.cluster.node.Service;
import org.espalier.cluster.node.Workload;
import org.espalier.compiler.CompileException;
import org.espalier.compiler.ModelCompiler;
import org.espalier.compiler.classes.CompiledModel;
import org.espalier.lang.base.ModelBase;
import org.espalier.runner.Commands;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.RunFailures;
import org.espalier.runtime.remote.HostedFactory;
import org.espalier.runtime.remote.TypeName;

/** A host's service: it runs components of its own models for coordinators. It takes no code, and gives none. */
public final class HostService implements Service {
    private final ModelBase base;
    private final ClassLoader classPath;
    private final Consumer<String> log;
    private final Map<TypeName, CompiledModel> compiled = new HashMap<>();
    private final Map<UUID, Session> sessions = new ConcurrentHashMap<>();

    public HostService(ModelBase base, ClassLoader classPath, Consumer<String> log) {
        this.base = base;
        this.classPath = classPath;
        this.log = log;
    }

    public Orders.Reports carryOut(Orders orders, UUID coordinator) throws InterruptedException {
        Session session = sessions.computeIfAbsent(coordinator, unused -> new Session());
        return session.workload.await(() -> session.carryOut(orders));
    }

    @Override
    public void forget(UUID coordinator) {
        Session session = sessions.remove(coordinator);
        if (session != null) {
            session.workload.cancel();
            session.thread.shutdown();
            log.accept("left a run");
        }
    }

    @Override
    public void stop() {
        List.copyOf(sessions.keySet()).forEach(this::forget);
    }

    /** A model base serves one thread at a time. */
    private synchronized CompiledModel compile(TypeName model) {
        return compiled.computeIfAbsent(model, name -> ModelCompiler.compileForHost(base, name, classPath));
    }

    /** One coordinator's run. It loads the classes anew, so that constants read their data files again. */
    private final class Session {
        private final ExecutorService thread = Commands.threadsForModels(1);
        private final Workload workload = new Workload(thread);
        private final Map<TypeName, HostedFactory> factories = new HashMap<>();
        private final Map<Integer, HostedComponent> components = new HashMap<>();

        Session() {
            log.accept("joined a run");
        }

        Orders.Reports carryOut(Orders orders) {
            Map<Integer, Report> reports = new HashMap<>();
            for (Order order : orders.all) {
                if (order instanceof Order.Remove) {
                    components.remove(order.component());
                } else if (order instanceof Order.Create create) {
                    reports.put(order.component(), create(create));
                } else {
                    reports.put(
                            order.component(), components.get(order.component()).carryOut(order));
                }
            }
            return new Orders.Reports(reports);
        }

        private Report create(Order.Create order) {
            TypeName name = order.blueprint().model();
            try {
                CompiledModel model = compile(name);
                HostedComponent component = new HostedComponent(
                        factories.computeIfAbsent(name, unused -> model.load(classPath, HostedFactory.class)),
                        new RunFailures(model.sourceMap()));
                components.put(order.component(), component);
                return component.carryOut(order);
            } catch (CompileException e) {
                return new Report.Failed(ExitStatus.MODEL_ERRORS, e.getMessage(), List.of());
            }
        }
    }
}
