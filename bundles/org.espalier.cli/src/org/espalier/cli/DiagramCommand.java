package org.espalier.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.espalier.diagram.content.Content;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Subject;
import org.espalier.diagram.content.Trait;
import org.espalier.diagram.drawing.Picture;
import org.espalier.diagram.export.DiagramImages;
import org.espalier.diagram.layout.Layout;
import org.espalier.diagram.layout.Positions;
import org.espalier.diagram.layout.TooLargeException;
import org.espalier.lang.base.BuiltInSources;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.structure.Ancestors;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.devs.Model;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.ses.Aspect;
import org.espalier.runner.Console;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runner.images.ImageFormat;
import org.espalier.runner.input.TextFiles;
import org.espalier.runner.output.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "diagram", sortOptions = false, description = "Draws one model, or all of them, as SVG or PNG.")
final class DiagramCommand implements Callable<Integer> {
    private final Console console;
    private final Map<String, Positions> positionsBySource = new HashMap<>();

    @Mixin
    private SourcePaths paths;

    @Option(
            names = "--model",
            paramLabel = "NAME",
            description =
                    "A model, structure, pruning or architecture; or an aspect, as Ses.Entity.aspect. Without it, all are drawn.")
    private String modelName;

    @Option(
            names = "--expand",
            paramLabel = "COMPONENT",
            split = ",",
            description = "Shows a coupled component's inside in place, such as frame or frame.inner.")
    private List<String> expand = List.of();

    @Option(
            names = "--out",
            required = true,
            paramLabel = "PATH",
            description = "A .svg or .png file for one model; else a folder, which gets a file for each.")
    private Path out;

    @Option(names = "--png", description = "Fills the folder with PNG rather than SVG.")
    private boolean png;

    DiagramCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        System.setProperty("java.awt.headless", "true");
        Optional<ImageFormat> ofFile = ImageFormat.of(out.toString());
        if (modelName == null && !expand.isEmpty()) {
            throw Failure.usage("--expand needs --model NAME");
        }
        if (png && ofFile.equals(Optional.of(ImageFormat.SVG))) {
            throw Failure.usage("--png does not fit the name " + out);
        }
        SoundBase sound = SoundBase.of(paths.read());
        ModelBase base = sound.base();
        List<NamedElement> subjects = modelName != null
                ? List.of(chosen(sound))
                : drawableIn(base, base.sources()).toList();
        if (subjects.isEmpty() || ofFile.isPresent() && subjects.size() > 1) {
            throw Failure.usage(
                    subjects.isEmpty()
                            ? "there is no model to draw"
                            : "there are " + subjects.size()
                                    + " diagrams; name one with --model, or give a folder to --out");
        }
        ImageFormat format = ofFile.orElse(png ? ImageFormat.PNG : ImageFormat.SVG);
        for (NamedElement subject : subjects) {
            write(
                    pictureOf(base, subject),
                    format,
                    ofFile.isPresent() ? out : out.resolve(fullNameOf(base, subject) + "." + format.extension()));
        }
        return ExitStatus.SUCCESS;
    }

    /** A full name may also be of an aspect, or of a model of the library. */
    private NamedElement chosen(SoundBase sound) {
        ModelBase base = sound.base();
        return Stream.concat(
                        drawableIn(base, base.sources()),
                        drawableIn(base, modelName.startsWith("espalier.") ? BuiltInSources.all() : List.of()))
                .filter(element -> element instanceof Aspect
                                && Subject.of(base, element).name().equals(modelName)
                        || fullNameOf(base, element).equals(modelName))
                .findFirst()
                .or(() ->
                        Optional.of(sound.find(Model.class, "model", modelName)).filter(Subject::canBeOf))
                .orElseThrow(() -> Failure.usage("'" + modelName + "' is a fuzzy rule base, which has no diagram"));
    }

    private static Stream<NamedElement> drawableIn(ModelBase base, List<SourceText> sources) {
        return sources.stream().flatMap(source -> Subject.elementsIn(base, source));
    }

    private Picture pictureOf(ModelBase base, NamedElement element) {
        Set<ItemId> expanded =
                expand.stream().flatMap(path -> ItemId.along(path).stream()).collect(Collectors.toSet());
        Diagram diagram = Content.ofElement(base, element, expanded).diagram();
        Subject subject = diagram.subject();
        for (String path : expand) {
            if (diagram.find(new ItemId(path))
                    .filter(item -> item.is(Trait.EXPANDED))
                    .isEmpty()) {
                throw Failure.usage(subject.name() + " has no coupled component '" + path + "'");
            }
        }
        Positions moved = positionsBySource.computeIfAbsent(subject.source(), DiagramCommand::positionsFor);
        try {
            return Picture.of(Layout.automatic(diagram).with(moved.of(subject)));
        } catch (TooLargeException e) {
            throw new Failure(
                    ExitStatus.RUN_FAILED,
                    subject.source() + ":" + diagram.root().origin().line() + ": error: " + e.getMessage(),
                    e);
        }
    }

    private void write(Picture picture, ImageFormat format, Path file) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            AtomicFiles.replace(file, stream -> DiagramImages.write(picture, format, stream));
        } catch (IOException e) {
            throw Failure.of(ExitStatus.RUN_FAILED, "write " + file, e);
        }
        console.print(Stream.of(file.toString()));
    }

    private static Positions positionsFor(String source) {
        if (BuiltInSources.named(source).isPresent()) {
            return Positions.NONE;
        }
        Path model = Path.of(source);
        Path file =
                model.resolveSibling(Positions.fileNameFor(model.getFileName().toString()));
        try {
            return Files.exists(file)
                    ? Positions.parse(
                            file.toString(),
                            TextFiles.read(file, ExitStatus.MODEL_ERRORS).text())
                    : Positions.NONE;
        } catch (Positions.UnreadableException e) {
            throw new Failure(ExitStatus.MODEL_ERRORS, e.getMessage(), e);
        }
    }

    /** With its package, which keeps the files of namesakes apart. */
    private static String fullNameOf(ModelBase base, NamedElement element) {
        String packageName =
                Ancestors.nearest(element, DevsFile.class).orElseThrow().getPackageName();
        return (packageName == null ? "" : packageName + ".")
                + Subject.of(base, element).name();
    }
}
