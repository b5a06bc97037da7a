package org.espalier.runtime;

import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.espalier.engine.ModelException;

/** Reads the data files that library functions name. */
public final class TextFile {
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private TextFile() {}

    public static String read(String path) {
        try {
            String text = Files.readString(Path.of(path));
            return text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
        } catch (NoSuchFileException | InvalidPathException e) {
            throw new ModelException("there is no file '" + path + "'");
        } catch (CharacterCodingException e) {
            throw new ModelException("the file '" + path + "' is not UTF-8 text");
        } catch (IOException e) {
            throw new ModelException("the file '" + path + "' cannot be read: " + e.getMessage());
        }
    }
}
