package org.espalier.cli;

import java.io.File;
import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.espalier.compiler.ModelCompiler;
import org.espalier.interchange.xmi.XmiExporter;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.runner.Console;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runner.output.Folders;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "export",
        sortOptions = false,
        description = "Writes a model as a Maven project of Java that runs on its own, or files as XMI.")
final class ExportCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private SourcePaths paths;

    @ArgGroup(multiplicity = "1")
    private Form form;

    @Mixin
    private ClassPathOption classPath;

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "A new or empty folder.")
    private Path folder;

    /** What to write. */
    private static final class Form {
        @Option(
                names = "--model",
                required = true,
                paramLabel = "NAME",
                description = "The model to write as Java; its package is optional where the name is unique.")
        String model;

        @Option(names = "--xmi", required = true, description = "Writes all the files as XMI, for other EMF tools.")
        boolean xmi;
    }

    ExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        try {
            Folders.requireEmpty(folder);
            if (form.xmi) {
                writeXmi();
            } else {
                writeProject();
            }
            return ExitStatus.SUCCESS;
        } catch (IOException e) {
            throw Failure.of(ExitStatus.RUN_FAILED, "write " + folder, e);
        }
    }

    private void writeProject() throws IOException {
        try (URLClassLoader loader = classPath.open()) {
            RootModel root = RootModel.find(paths.read(), form.model);
            // Mistakes are easier to mend when they are reported against the model than by Maven.
            root.compile(loader);
            MavenProject project =
                    new MavenProject(root.model().getName(), ModelCompiler.translate(root.base(), root.model()));
            project.writeTo(folder, classPath.entries());
            console.err()
                    .println("In " + folder + ", build with 'mvn package' and run with 'java -jar " + project.jar()
                            + "'.");
        }
    }

    /** Files keep their paths below the deepest folder that holds them all. */
    private void writeXmi() {
        List<SourceText> sources = paths.read();
        Path top = sources.stream()
                .map(source -> absolute(source).getParent())
                .reduce(ExportCommand::around)
                .orElseThrow();
        XmiExporter.export(
                        ModelBase.of(sources),
                        source -> top.relativize(absolute(source)).toString().replace(File.separatorChar, '/'))
                .writeTo(folder, false);
        console.print(Stream.of(folder.resolve(XmiExporter.FILE).toString()));
    }

    private static Path absolute(SourceText source) {
        return Path.of(source.name()).toAbsolutePath().normalize();
    }

    private static Path around(Path one, Path other) {
        if (one == null) {
            throw Failure.usage("the files must be on one drive");
        }
        return other.startsWith(one) ? one : around(one.getParent(), other);
    }
}
