package org.espalier.cli;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.espalier.compiler.ModelCompiler;
import org.espalier.runner.Console;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        sortOptions = false,
        description = "Writes a model as a Maven project of Java that runs on its own.")
final class ExportCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private SourcePaths paths;

    @Mixin
    private ModelOptions model;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "A new or empty folder for the project.")
    private Path folder;

    ExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        try (URLClassLoader classPath = model.classPath.open()) {
            Folders.requireEmpty(folder);
            RootModel root = RootModel.find(paths.read(), model.name);
            // Mistakes are easier to mend when they are reported against the model than by Maven.
            root.compile(classPath);
            MavenProject project =
                    new MavenProject(root.model().getName(), ModelCompiler.translate(root.base(), root.model()));
            project.writeTo(folder, model.classPath.entries());
            console.err()
                    .println("In " + folder + ", build with 'mvn package' and run with 'java -jar " + project.jar()
                            + "'.");
            return ExitStatus.SUCCESS;
        } catch (IOException e) {
            throw Failure.of(ExitStatus.RUN_FAILED, "write " + folder, e);
        }
    }
}
