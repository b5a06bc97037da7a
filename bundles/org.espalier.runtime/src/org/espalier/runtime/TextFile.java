package org.espalier.runtime;

import java.io.IOException;
import java.io.Serializable;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import org.espalier.engine.ModelException;
import org.espalier.runtime.reading.FileBytes;
import org.espalier.runtime.reading.UnicodeText;

/** Reads the data files that library functions name. */
public final class TextFile {
    private static final ThreadLocal<Source> SOURCE = ThreadLocal.withInitial(() -> TextFile::onDisk);

    /** The text of a file, or else why it has none. */
    public record Content(String text, String error) implements Serializable {}

    /** Where files come from. */
    public interface Source {
        Content contentOf(String path);
    }

    private TextFile() {}

    public static List<String> lines(String path) {
        return read(path).lines().toList();
    }

    public static String read(String path) {
        Content content = SOURCE.get().contentOf(path);
        if (!content.error().isEmpty()) {
            throw new ModelException(content.error());
        }
        return content.text();
    }

    /** Does some work in which this thread gets its files from a source other than the disk. */
    public static <T> T during(Source source, Supplier<T> work) {
        SOURCE.set(source);
        try {
            return work.get();
        } finally {
            SOURCE.remove();
        }
    }

    public static Content onDisk(String path) {
        try {
            return new Content(UnicodeText.decode(FileBytes.of(Path.of(path))).text(), "");
        } catch (NoSuchFileException | InvalidPathException e) {
            return new Content("", "there is no file '" + path + "'");
        } catch (UnicodeText.GarbledException e) {
            return new Content("", path + ":" + e.place() + ": " + e.getMessage());
        } catch (IOException e) {
            return new Content("", "the file '" + path + "' cannot be read: " + e.getMessage());
        }
    }
}
