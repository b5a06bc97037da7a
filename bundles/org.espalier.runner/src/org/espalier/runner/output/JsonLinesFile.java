package org.espalier.runner.output;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.espalier.runner.ExitStatus;
import org.espalier.runner.Failure;

/** A file of JSON Lines that a run writes as it goes. Its first line begins with its format. */
public final class JsonLinesFile implements AutoCloseable {
    private final Path file;
    private final Writer out;

    /** @param noun what such a file is called, as in "a trace" */
    public JsonLinesFile(Path file, String format, String noun) {
        this.file = file;
        try {
            requireReplaceable(format, noun);
            // Unlike Files.newBufferedWriter, this does not fail on half of a surrogate pair.
            out = new BufferedWriter(new OutputStreamWriter(Files.newOutputStream(file), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw Failure.of(ExitStatus.WRONG_USAGE, "write " + file, e);
        }
    }

    public void line(JsonLine line) {
        try {
            line.writeTo(out);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    public void flush() {
        try {
            out.flush();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        try {
            out.close();
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** A slip such as {@code --trace shop.devs} must not destroy a model. */
    private void requireReplaceable(String format, String noun) throws IOException {
        if (Files.isRegularFile(file) && Files.size(file) > 0) {
            byte[] opening = ("{\"format\":\"" + format).getBytes(StandardCharsets.UTF_8);
            try (InputStream in = Files.newInputStream(file)) {
                if (!Arrays.equals(in.readNBytes(opening.length), opening)) {
                    throw Failure.usage(file + " exists and is not " + noun + ", so it is not overwritten");
                }
            }
        }
    }

    private Failure failure(IOException cause) {
        return Failure.of(ExitStatus.RUN_FAILED, "write " + file, cause);
    }
}
