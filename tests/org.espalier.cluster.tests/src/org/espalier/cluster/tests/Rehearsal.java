package org.espalier.cluster.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import org.espalier.cluster.hosts.DistributedRun;
import org.espalier.cluster.hosts.HostService;
import org.espalier.cluster.hosts.Hosts;
import org.espalier.cluster.hosts.Orders;
import org.espalier.cluster.hosts.Placement;
import org.espalier.compiler.ModelCompiler;
import org.espalier.compiler.classes.CompiledModel;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.Problem;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.structure.Reach;
import org.espalier.model.devs.Model;
import org.espalier.runner.Console;
import org.espalier.runner.Run;
import org.espalier.runner.RunOptions;
import picocli.CommandLine;

/** Distributed runs in one process: the real coordinator and hosts, with calls in the place of the network. */
final class Rehearsal {
    private static final ClassLoader CLASS_PATH = ModelCompiler.runtimeLoader();

    /** The host of each request of the latest run. */
    final List<String> contacts = new ArrayList<>();

    private final Path folder;
    private final Model root;
    private final CompiledModel whole;
    private final CompiledModel distributed;
    private final HostService service;

    /** All hosts have the same text. */
    Rehearsal(Path folder, String model, String coordinatorText, String hostText) {
        ModelBase base = baseOf(coordinatorText);
        this.folder = folder;
        this.root = base.models().stream()
                .filter(each -> each.getName().equals(model))
                .findFirst()
                .orElseThrow();
        this.whole = ModelCompiler.compile(base, root, CLASS_PATH);
        this.distributed = ModelCompiler.compileForCoordinator(base, root, CLASS_PATH);
        this.service = new HostService(baseOf(hostText), CLASS_PATH, line -> {});
    }

    Outcome alone(String... flags) {
        return Outcome.of(console -> {
            runOf(whole, console, flags).execute();
            return 0;
        });
    }

    Outcome placed(String placement, String... flags) throws IOException {
        Path file = Files.writeString(folder.resolve("p"), placement);
        contacts.clear();
        Outcome outcome = Outcome.of(console -> {
            new DistributedRun(
                            runOf(distributed, console, flags),
                            Placement.read(file),
                            new Calls(),
                            Reach.changesStructure(root))
                    .execute();
            return 0;
        });
        service.stop();
        return outcome;
    }

    private static Run runOf(CompiledModel model, Console console, String... flags) {
        return new Run(
                model.load(CLASS_PATH),
                model.sourceMap(),
                CommandLine.populateCommand(new RunOptions(), flags),
                console);
    }

    private static ModelBase baseOf(String text) {
        ModelBase base = ModelBase.of(List.of(new SourceText("m.devs", text)));
        assertEquals(
                List.of(), base.problems().stream().filter(Problem::isError).toList());
        return base;
    }

    private final class Calls implements Hosts {
        @Override
        public CompletableFuture<Orders.Reports> ask(String host, Orders orders) {
            contacts.add(host);
            try {
                // Each name gets a session of its own, so the hosts share no component and no class.
                return CompletableFuture.completedFuture(service.carryOut(orders, new UUID(0, host.hashCode())));
            } catch (InterruptedException e) {
                return CompletableFuture.failedFuture(e);
            }
        }

        @Override
        public Optional<String> lost() {
            return Optional.empty();
        }
    }
}
