package org.espalier.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runner.images.ImageFormat;
import org.espalier.runner.output.AtomicFiles;
import org.espalier.scene.Film;
import org.espalier.scene.FilmReader;
import org.espalier.scene.Scene;
import org.espalier.scene.images.SceneImage;
import org.espalier.scene.painting.Camera;
import org.espalier.scene.painting.Theme;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "scene",
        sortOptions = false,
        description = "Writes a scene that 'run --scene' has recorded as an image.")
final class SceneCommand implements Callable<Integer> {
    private static final int LARGEST_SIDE = 8000;

    @Parameters(paramLabel = "FILE", description = "The recorded scene.")
    private Path file;

    @Option(names = "--out", required = true, paramLabel = "IMAGE", description = "A .png or an .svg file.")
    private Path image;

    @Option(names = "--at", paramLabel = "T", description = "The time to show (default: the end).")
    private double time = Double.POSITIVE_INFINITY;

    @Option(
            names = "--azimuth",
            paramLabel = "DEGREES",
            description = "Moves the camera round the scene, anticlockwise.")
    private Double azimuth;

    @Option(
            names = "--elevation",
            paramLabel = "DEGREES",
            description = "From 0 to 90, which looks straight down (default: 90 if all is flat, or else 40).")
    private Double elevation;

    @Option(names = "--width", paramLabel = "PIXELS", description = "Default: 1000.")
    private int width = 1000;

    @Option(names = "--height", paramLabel = "PIXELS", description = "Default: 750.")
    private int height = 750;

    @Option(names = "--dark", description = "Uses a dark background.")
    private boolean dark;

    @Override
    public Integer call() {
        // Otherwise a DISPLAY that is set but cannot be reached would stop Java 2D.
        System.setProperty("java.awt.headless", "true");
        ImageFormat format = ImageFormat.of(image.toString())
                .orElseThrow(() -> Failure.usage("--out needs a .png or an .svg file, not " + image));
        validate();
        Scene scene = read().at(time);
        Camera usual = Camera.suiting(scene);
        Camera camera = Camera.at(
                Objects.requireNonNullElse(azimuth, usual.azimuth()),
                Objects.requireNonNullElse(elevation, usual.elevation()));
        SceneImage picture = new SceneImage(scene, camera, dark ? Theme.DARK : Theme.LIGHT, width, height);
        try {
            AtomicFiles.replace(image, out -> picture.write(format, out));
        } catch (IOException e) {
            throw Failure.of(ExitStatus.RUN_FAILED, "write " + image, e);
        }
        return ExitStatus.SUCCESS;
    }

    private void validate() {
        if (Math.min(width, height) < 1 || Math.max(width, height) > LARGEST_SIDE) {
            throw Failure.usage("--width and --height need a number from 1 to " + LARGEST_SIDE);
        }
        if (elevation != null && !(elevation >= Camera.LOWEST && elevation <= Camera.HIGHEST)) {
            throw Failure.usage("--elevation needs a number from 0 to 90");
        }
        if (azimuth != null && !Double.isFinite(azimuth)) {
            throw Failure.usage("--azimuth needs a finite number");
        }
        if (!(time >= 0)) {
            throw Failure.usage("--at needs a time of at least 0");
        }
    }

    private Film read() {
        try {
            Film film = FilmReader.read(file);
            if (film.changes() == 0) {
                throw Failure.usage(file + " is empty: the model has sent nothing to a Plot of espalier.scenes");
            }
            return film;
        } catch (IOException e) {
            throw Failure.of(ExitStatus.WRONG_USAGE, "read the scene " + file, e);
        }
    }
}
