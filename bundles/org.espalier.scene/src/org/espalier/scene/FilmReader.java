package org.espalier.scene;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonSyntaxException;
import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.espalier.runner.scene.SceneFile;

/** Reads a scene file, which a run may still be writing. A last line without its end is left for later. */
public final class FilmReader implements Closeable {
    private final Film film;
    private final InputStream in;
    private final ByteArrayOutputStream line = new ByteArrayOutputStream();
    private long lines;

    public FilmReader(Path file, Film film) throws IOException {
        this.film = film;
        this.in = Files.newInputStream(file);
    }

    public static Film read(Path file) throws IOException {
        Film film = new Film();
        try (FilmReader reader = new FilmReader(file, film)) {
            reader.catchUp();
            if (reader.lines == 0) {
                throw foreign();
            }
        }
        return film;
    }

    /** Adds to the film all that the file has by now. */
    public void catchUp() throws IOException {
        byte[] buffer = new byte[1 << 16];
        for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
            int start = 0;
            for (int i = 0; i < count; i++) {
                if (buffer[i] == '\n') {
                    line.write(buffer, start, i - start);
                    take(line.toString(StandardCharsets.UTF_8));
                    line.reset();
                    start = i + 1;
                }
            }
            line.write(buffer, start, count - start);
            if (lines == 0 && line.size() > buffer.length) {
                throw foreign();
            }
        }
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private void take(String text) throws IOException {
        lines++;
        try {
            if (lines == 1) {
                requireHeader(JsonParser.parseString(text));
            } else if (!text.isBlank()) {
                film.add(JsonParser.parseString(text));
            }
        } catch (JsonParseException e) {
            String reason = e instanceof JsonSyntaxException ? "this is not JSON" : e.getMessage();
            throw lines == 1 ? foreign() : new IOException("line " + lines + ": " + reason, e);
        }
    }

    private static void requireHeader(JsonElement header) throws IOException {
        if (!SceneFile.FORMAT.equals(SceneJson.text(header, "format"))) {
            throw foreign();
        }
        if (!(SceneJson.number(SceneJson.field(header, "version")) <= SceneFile.VERSION)) {
            throw new IOException("it is from a later version of Espalier");
        }
    }

    private static IOException foreign() {
        return new IOException("it is not a scene that --scene has recorded");
    }
}
