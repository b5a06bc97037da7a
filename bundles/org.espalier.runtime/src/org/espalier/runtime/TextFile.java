package org.espalier.runtime;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.espalier.engine.ModelException;
import org.espalier.runtime.reading.UnicodeText;

/** Reads the data files that library functions name. */
public final class TextFile {
    private TextFile() {}

    public static List<String> lines(String path) {
        return read(path).lines().toList();
    }

    public static String read(String path) {
        try {
            return UnicodeText.decode(Files.readAllBytes(Path.of(path))).text();
        } catch (NoSuchFileException | InvalidPathException e) {
            throw new ModelException("there is no file '" + path + "'");
        } catch (UnicodeText.GarbledException e) {
            throw new ModelException(path + ":" + e.place() + ": " + e.getMessage());
        } catch (IOException e) {
            throw new ModelException("the file '" + path + "' cannot be read: " + e.getMessage());
        }
    }
}
