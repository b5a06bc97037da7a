package org.espalier.debug.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.common.collect.Lists;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.eclipse.lsp4j.debug.SourceArguments;
import org.eclipse.lsp4j.debug.StackFrame;
import org.espalier.debug.protocol.ComponentInfo;
import org.espalier.debug.protocol.Move;
import org.espalier.debug.protocol.SimulationServer;
import org.espalier.debug.snapshots.Album;
import org.espalier.engine.Atomic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every way to write a model can be debugged, and gives what a plain run gives. */
class ModelKindsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "conformance/dynamic-structure.devs,DynamicStructure",
        "bank,Bank",
        "conformance/life-glider.devs,LifeGlider"
    })
    void examplesGiveTheSameRows(String path, String model) throws IOException {
        try (Client client = Client.at(Plain.EXAMPLES.resolve(path), model, "--until", "2000")) {
            client.move(Move.toTime("7")).back().reverse().resume();
            assertEquals(
                    Plain.output(Plain.run(Plain.EXAMPLES.resolve(path), model, "--until", "2000")),
                    client.printed("stdout"));
        }
    }

    @Test
    void aFuzzyRuleStopsAtItsInnerEvents() throws IOException {
        Sample sample = Sample.in(folder, """
                import espalier.basic.*
                fuzzy Rules {
                  input x { low: LeftShoulder(0, 4), high: RightShoulder(0, 4) }
                  output z default 0 { some: Triangle(1, 2, 3) }
                  if x is low or x is high then z is some
                }
                coupled Fed {
                  component feed: Script<real>([Timed(1, 1.0)])
                  component rules: Rules
                  connect feed.out -> rules.x
                }
                """);
        try (Client client = Client.at(sample.file(), "Fed")) {
            client.breakOn("port Or.out", "", "").resume();
            assertEquals(
                    "Fed.rules.inference.rule[1].premise.connective",
                    client.moment().component());
            assertEquals("[0.75, 0.25]", client.value("left + right"));
        }
    }

    @Test
    void aPruningAndARunOfAStudyShowNoShell() throws IOException {
        Sample sample = Sample.in(folder, """
                import espalier.basic.*
                record Parcel(weight: real)
                atomic Dice(sides: int = 6) {
                  output out: Parcel
                  phase rolling after 1 { output { send out(Parcel(sides + uniform(0, 1))) } }
                }
                ses Games {
                  entity Game {
                    output out: Parcel
                    aspect parts {
                      component dice: Dice
                      component post: Post
                      connect dice.out -> post.in
                      connect post.out -> out
                    }
                  }
                  entity Post { output out: Parcel; specialization speed { Slow, Fast } }
                  entity Slow = Delay<Parcel>(2.5)
                  entity Fast = Delay<Parcel>(0.5)
                }
                pruning Quick of Games { post.speed = Fast }
                experiment Rolls of Games {
                  vary dice.sides in [10, 20]
                  until 6
                  replications 2
                  measure parcels: count on out
                }
                """);
        try (Client client = Client.at(sample.file(), "Quick")) {
            assertEquals(
                    List.of("dice", "post"),
                    Lists.transform(
                            Client.get(client.server.components(new SimulationServer.Children("", 0, 9)))
                                    .children(),
                            ComponentInfo::name));
            client.breakOn("port Delay.in", "message.weight > 6 and message != Parcel(0)", "")
                    .resume();
            assertEquals(
                    List.of("message at post.in", "output of dice: Dice", "Quick"),
                    Lists.transform(client.stack(), StackFrame::getName));
            SourceArguments library = new SourceArguments();
            library.setSourceReference(client.stack().get(0).getSource().getSourceReference());
            assertTrue(Client.get(client.server.source(library)).getContent().contains("atomic Delay"));
            client.breakOn("port Post.out", "", "").resume();
            assertEquals("message at post.out", client.stack().get(0).getName());
        }
        String results = folder.resolve("results").toString();
        Plain.output(List.of("experiment", sample.file().toString(), "--name", "Rolls", "--out", results));
        List<String> replay = List.of("replay", sample.file().toString(), "--results", results, "--run", "8");
        try (Client client = new Client(Album.Policy.USUAL, replay)) {
            assertEquals("20", client.value("sides"));
            assertEquals(
                    Plain.output(replay),
                    client.move(Move.toTime("4")).reverse().resume().printed("stdout"));
        }
    }

    @ParameterizedTest
    @CsvSource({"ArrayDeque,''", "HashSet,acme.Keeper holds a java.util.HashSet"})
    void aJavaModelGoesBackOneWayOrTheOther(String container, String notice) throws IOException {
        Path source = Files.writeString(folder.resolve("Keeper.java"), """
                package acme;
                import org.espalier.engine.*;
                public class Keeper extends Atomic {
                    static final Ports PORTS = new Ports();
                    static final Port<Long> OUT = PORTS.output("out", MessageType.INT);
                    private final java.util.Collection<Long> kept = new java.util.%s<>();
                    public Keeper() { super(PORTS); }
                    protected void start() { holdFor(1); }
                    protected void output() { send(OUT, (long) kept.size()); }
                    protected void internal() { kept.add((long) now()); if (now() < 6) { holdFor(1); } }
                }""".formatted(container));
        assertEquals(
                0,
                ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-d",
                                folder.toString(),
                                "-cp",
                                Plain.classPathOf(Atomic.class),
                                source.toString()));
        Sample sample = Sample.in(folder, "atomic Keeper java \"acme.Keeper\" { output out: int }");
        try (Client client = Client.at(sample.file(), "Keeper", "--classpath", folder.toString())) {
            assertEquals(
                    "6",
                    client.breakOn("phase Keeper.passive", "", "")
                            .resume()
                            .moment()
                            .time());
            assertEquals(
                    "3",
                    client.breakOn("port out", "message == 2", "")
                            .reverse()
                            .moment()
                            .time());
            assertEquals(Map.of("kept", "[1, 2]"), client.values(client.stack().get(0), "State"));
            assertEquals(notice, client.printed("important").replaceAll("(?s).*because (.*?)\\. Going.*", "$1"));
        }
    }
}
