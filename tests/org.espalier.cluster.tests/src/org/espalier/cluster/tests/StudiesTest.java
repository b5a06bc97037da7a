package org.espalier.cluster.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.espalier.cluster.settings.Address;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies on real processes. One worker with one thread serves all tests. */
class StudiesTest {
    private static final String ON_CLUSTER = " --cluster lab.cluster --out ";
    private static final String HUNT = "experiment m.devs --name Hunt --classpath classes";

    private static final String LOCAL_SWEEP = "sweep-local";

    private static Site site;
    private static Child worker;
    private static Gate gate;

    @BeforeAll
    static void startWorker(@TempDir Path folder) throws Exception {
        site = new Site(folder);
        worker = site.worker("--threads", "1");
        gate = Gate.install(site);
        gate.open();
        site.command(gate.sweep() + " --out " + LOCAL_SWEEP).outcome().expect(0, "");
        worker.awaitLog("listening");
    }

    @AfterAll
    static void endAll() {
        site.close();
    }

    @Test
    void aSearchWithFailingRunsEqualsALocalOneThatLoadsNoClusterCode() throws Exception {
        Child local = site.command(HUNT + " --out hunt-local", "-Xlog:class+load:file=classes.log");
        Outcome remote = site.command(HUNT + ON_CLUSTER + "hunt").outcome().expect(3, "1 worker with 1 thread");
        assertEquals(local.outcome().expect(3, "runs failed").out(), remote.out());
        assertSameFiles("hunt-local", "hunt");
        String runs = Files.readString(site.home("hunt/runs.csv"));
        assertTrue(runs.contains("there is no file 'data/absent.txt'") && runs.contains(",701"), runs);

        String loaded = Files.readString(site.home("classes.log"));
        assertTrue(loaded.contains("org.espalier.study.Coordinator"));
        assertEquals(
                List.of(),
                loaded.lines()
                        .filter(line -> line.matches(".* org\\.(apache\\.ignite|espalier\\.cluster\\.(?!tests)).*"))
                        .toList());
    }

    @Test
    void aKilledWorkersRunsAreRedoneAndANewOneHelps() throws Exception {
        gate.close();
        try (Child doomed = site.worker("--threads", "1");
                Child study = site.command(gate.sweep() + ON_CLUSTER + "turnover")) {
            study.await("run on the second worker", () -> gate.studiesHeldIn(doomed) > 0);
            doomed.kill();
            try (Child newcomer = site.worker("--threads", "2")) {
                study.awaitLog("is lost");
                study.await("run on the newcomer", () -> gate.studiesHeldIn(newcomer) > 0);
                gate.open();
                study.outcome().expect(0, "has joined").expect(0, "20 of 20 runs, done");
                newcomer.stop();
            }
        }
        assertSameFiles(LOCAL_SWEEP, "turnover");
    }

    @Test
    void aCoordinatorThatIsStoppedOrKilledResumes() throws Exception {
        gate.close();
        Path journal = site.home("resumed/journal.jsonl");
        String study = gate.sweep() + ON_CLUSTER + "resumed";
        try (Child stopped = site.command(study)) {
            stopped.await("held run", () -> gate.studiesHeldIn(worker) == 1);
            assertEquals(List.of(), Sockets.listeningIn(stopped));
            stopped.await("run in the journal", () -> Files.readString(journal).contains("{\"design\":1,"));
            stopped.stop();
        }
        try (Child killed = site.command(study)) {
            // The worker's only thread gets to this study once it has given up the run of the one before.
            killed.await("held run", () -> gate.studiesHeldIn(worker) == 2);
            killed.kill();
        }
        gate.open();
        site.command(study).outcome().expect(0, "were there already");
        assertSameFiles(LOCAL_SWEEP, "resumed");
    }

    @Test
    void aFileOutsideTheProjectStopsTheStudyAndFailsNoRun() throws Exception {
        Files.writeString(site.home("../elsewhere.txt"), "private");
        site.command("experiment m.devs --name Sweep --classpath classes --set path=../elsewhere.txt" + ON_CLUSTER
                        + "outside")
                .outcome()
                .expect(2, "the model reads '../elsewhere.txt', which is hidden or lies outside");
        assertEquals("", Files.readString(site.home("outside/journal.jsonl")).strip());
    }

    @Test
    void aWorkerListensOnTwoPortsOfLoopbackAndNowhereElse() throws IOException {
        assertEquals(
                List.of(
                        "tcp 127.0.0.1:" + site.firstPort(),
                        "tcp 127.0.0.1:" + (site.firstPort() + Address.REQUEST_PORT_OFFSET)),
                Sockets.listeningIn(worker));
    }

    @Test
    void nodesWithOtherKeysOrNoneCanNeitherJoinNorSubmit() throws Exception {
        Outcome.ofCommand("keys", site.home("other.keys").toString()).expect(0, "");
        site.clusterFile("other.cluster", "keys = other.keys\ntimeout = 120");
        site.clusterFile("plain.cluster", "timeout = 120");
        int before = worker.log().length();
        List<Child> strangers = List.of(
                site.command("worker --cluster other.cluster"),
                site.command(HUNT + " --cluster other.cluster --out other"),
                site.command(HUNT + " --cluster plain.cluster --out plain"));
        strangers.get(0).outcome().expect(3, "do not have these keys");
        strangers.get(1).outcome().expect(3, "do not have these keys");
        strangers.get(2).outcome().expect(3, "have keys; name those in the cluster file");
        assertFalse(worker.log().substring(before).contains("joined"), worker.log());
    }

    @Test
    void anotherVersionIsRefused() throws Exception {
        String own = Outcome.ofCommand("--version").out().strip().replace("Espalier ", "");
        site.command(Tethered.OTHER_VERSION + " 0.0.7 lab.cluster")
                .outcome()
                .expect(3, "the cluster refuses this node: it has Espalier 0.0.7, and the workers have " + own);
    }

    private static void assertSameFiles(String expected, String actual) throws IOException {
        for (String name : List.of("manifest.json", "journal.jsonl", "runs.csv", "summary.csv", "report.html")) {
            assertEquals(
                    Files.readString(site.home(expected).resolve(name)),
                    Files.readString(site.home(actual).resolve(name)),
                    name);
        }
    }
}
