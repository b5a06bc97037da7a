package org.espalier.cli;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.espalier.compiler.ModelCompiler;
import org.espalier.compiler.classes.CompiledModel;
import org.espalier.compiler.classes.InMemoryCompiler;
import org.espalier.lang.structure.Wording;
import org.espalier.model.experiments.ModelTest;
import org.espalier.runner.Console;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runner.RunFailures;
import org.espalier.runner.output.AtomicFiles;
import org.espalier.runtime.probes.TestCase;
import org.espalier.runtime.probes.TestSuite;
import org.espalier.study.testing.JUnitXml;
import org.espalier.study.testing.TestRunner;
import org.espalier.study.testing.Verdict;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "test", sortOptions = false, description = "Runs model tests.")
final class TestCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private SourcePaths paths;

    @Option(names = "--name", paramLabel = "NAME", description = "Runs only this test. It may be given again.")
    List<String> names = new ArrayList<>();

    @Option(names = "--junit", paramLabel = "FILE", description = "Also writes the results as JUnit XML.")
    Path junit;

    @Mixin
    private ClassPathOption classPath;

    TestCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        InMemoryCompiler.warmUpAside();
        SoundBase sound = SoundBase.of(paths.read());
        List<ModelTest> tests = names.isEmpty()
                ? sound.all(ModelTest.class)
                : names.stream()
                        .map(name -> sound.find(ModelTest.class, "test", name))
                        .distinct()
                        .toList();
        if (tests.isEmpty()) {
            throw Failure.usage("there is no test in these files");
        }
        sound.requireSoundDesigns(tests);
        List<Verdict> verdicts = run(tests, sound);
        long passed = verdicts.stream()
                .filter(verdict -> verdict.result() == Verdict.Result.PASSED)
                .count();
        console.print(Stream.of(Wording.count(tests.size(), "test", "tests") + ": " + passed + " passed, "
                + (tests.size() - passed) + " failed"));
        if (junit != null) {
            writeXml(verdicts);
        }
        return passed == tests.size() ? ExitStatus.SUCCESS : ExitStatus.MODEL_ERRORS;
    }

    private List<Verdict> run(List<ModelTest> tests, SoundBase sound) throws IOException {
        try (URLClassLoader loader = classPath.open()) {
            CompiledModel compiled = sound.blamingModel(() -> ModelCompiler.compile(sound.base(), tests, loader));
            List<TestCase> cases = compiled.load(loader, TestSuite.class).cases();
            TestRunner runner = new TestRunner(sound.base(), new RunFailures(compiled.sourceMap()), line -> {
                console.err().println(line);
                console.err().flush();
            });
            List<Verdict> verdicts = new ArrayList<>();
            for (ModelTest test : tests) {
                Verdict verdict = runner.run(test, cases.get(verdicts.size()));
                verdicts.add(verdict);
                console.print(Stream.concat(
                        Stream.of(verdict.result().name().toLowerCase(Locale.ROOT) + ": " + verdict.name()),
                        verdict.message().lines().map(line -> "  " + line)));
            }
            return verdicts;
        }
    }

    private void writeXml(List<Verdict> verdicts) {
        try {
            Files.createDirectories(junit.toAbsolutePath().getParent());
            AtomicFiles.replace(junit, JUnitXml.of(verdicts).getBytes(StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw Failure.of(ExitStatus.RUN_FAILED, "write " + junit, e);
        }
    }
}
