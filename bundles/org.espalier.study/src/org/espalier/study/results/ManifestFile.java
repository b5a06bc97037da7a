package org.espalier.study.results;

import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;
import org.espalier.runner.input.TextFiles;

/** A study's {@code manifest.json}. */
final class ManifestFile {
    static final String NAME = "manifest.json";

    private ManifestFile() {}

    static String textOf(Manifest manifest) {
        return Json.INDENTED.toJson(manifest) + "\n";
    }

    static Manifest read(Path folder) throws IOException {
        Path file = folder.resolve(NAME);
        try {
            Manifest manifest = Json.COMPACT.fromJson(
                    TextFiles.read(file, ExitStatus.WRONG_USAGE).text(), Manifest.class);
            if (manifest != null && manifest.format() > Manifest.FORMAT) {
                throw new IOException(file + " has the format " + manifest.format() + ", which needs a newer Espalier");
            }
            if (manifest == null || !isWhole(manifest)) {
                throw new IOException(file + " is not the manifest of a study");
            }
            return manifest;
        } catch (JsonParseException e) {
            throw new IOException(file + " is not the manifest of a study", e);
        } catch (Failure e) {
            throw new IOException(folder + " holds no study: " + e.getMessage().replaceFirst("^error: ", ""), e);
        }
    }

    /** What a folder with a manifest holds, unless it is this very study. */
    static Optional<String> otherContent(Path folder, Manifest own) {
        Manifest found;
        try {
            found = read(folder);
        } catch (IOException e) {
            return Optional.of("a " + NAME + " that this version did not write");
        }
        if (!found.experiment().equals(own.experiment())) {
            return Optional.of("the results of '" + found.experiment() + "'");
        }
        if (!own.version().equals(found.version())) {
            return Optional.of("results of Espalier " + found.version());
        }
        if (!found.arguments().equals(own.arguments())) {
            return Optional.of("results for other values of --set");
        }
        return found.equals(own)
                ? Optional.empty()
                : Optional.of("results from before the model or the experiment was changed");
    }

    private static boolean isWhole(Manifest manifest) {
        return manifest.format() >= 1
                && Stream.of(
                                manifest.experiment(),
                                manifest.method(),
                                manifest.seeds(),
                                manifest.factors(),
                                manifest.measures(),
                                manifest.requirements(),
                                manifest.arguments())
                        .noneMatch(Objects::isNull)
                && !manifest.seeds().isEmpty();
    }
}
