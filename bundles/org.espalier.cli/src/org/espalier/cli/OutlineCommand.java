package org.espalier.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.espalier.cluster.hosts.Excerpt;
import org.espalier.lang.base.ModelBase;
import org.espalier.model.devs.Model;
import org.espalier.model.expressions.Declaration;
import org.espalier.runner.Console;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runner.output.Folders;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "outline",
        sortOptions = false,
        description = "Writes models without their behaviour, for a coordinator that places them on hosts.")
final class OutlineCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private SourcePaths paths;

    @Option(names = "--model", paramLabel = "NAME", description = "Writes only this model's parameters and ports.")
    List<String> outlined = new ArrayList<>();

    @Option(names = "--whole", paramLabel = "NAME", description = "Copies this model, and outlines its components.")
    List<String> whole = new ArrayList<>();

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "A new or empty folder for the files.")
    Path folder;

    OutlineCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (outlined.isEmpty() && whole.isEmpty()) {
            throw Failure.usage("name a model with --model or --whole");
        }
        try {
            Folders.requireEmpty(folder);
            SoundBase sound = SoundBase.of(paths.read());
            Excerpt excerpt = new Excerpt(sound.base(), find(outlined, sound), find(whole, sound));
            Files.createDirectories(folder);
            for (Map.Entry<String, String> file : excerpt.files().entrySet()) {
                Files.writeString(folder.resolve(file.getKey()), file.getValue());
            }
            List<String> lines = new ArrayList<>();
            for (Declaration each : excerpt.declarations()) {
                lines.add((excerpt.isOutlined(each) ? "outlined: " : "copied: ") + ModelBase.qualifiedName(each));
            }
            console.print(lines.stream());
            return ExitStatus.SUCCESS;
        } catch (IOException e) {
            throw Failure.of(ExitStatus.RUN_FAILED, "write " + folder, e);
        }
    }

    private static List<Model> find(List<String> names, SoundBase sound) {
        return names.stream()
                .map(name -> sound.find(Model.class, "model", name))
                .toList();
    }
}
