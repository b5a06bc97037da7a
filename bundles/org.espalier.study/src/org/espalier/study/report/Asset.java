package org.espalier.study.report;

import com.google.common.hash.Hashing;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Objects;

/** The files that go into every report. */
enum Asset {
    STYLE("report.css"),
    SORTING("sorting.js");

    private final String file;

    Asset(String file) {
        this.file = file;
    }

    /** With the line ends that a browser would give it, since the hash must fit. */
    String text() {
        try (InputStream in = Objects.requireNonNull(Asset.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** How a content security policy allows this text and no other. */
    String permit() {
        return "'sha256-"
                + Base64.getEncoder()
                        .encodeToString(Hashing.sha256()
                                .hashString(text(), StandardCharsets.UTF_8)
                                .asBytes())
                + "'";
    }
}
