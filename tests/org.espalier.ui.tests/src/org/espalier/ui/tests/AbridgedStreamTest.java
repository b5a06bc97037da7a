package org.espalier.ui.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import org.espalier.ui.debug.console.AbridgedStream;
import org.junit.jupiter.api.Test;

class AbridgedStreamTest {
    @Test
    void passesWhatFits() throws IOException {
        assertAbridged("", "");
        assertAbridged("one\n", "one\n");
        assertAbridged("one\ntwo\nthree\nfour", "one\ntwo\nthree\nfour");
    }

    @Test
    void keepsWholeLinesFromBothEnds() throws IOException {
        assertAbridged("one\ntwo\n" + AbridgedStream.NOTICE + "sêven\n", "one\ntwo\nthree\nfour\nfive\nsix\nsêven\n");
    }

    /** With a head of 6 bytes and a tail of 10, in whatever pieces the text arrives. */
    private static void assertAbridged(String expected, String text) throws IOException {
        for (int piece : new int[] {1, 3, 1000}) {
            try (InputStream abridged = new AbridgedStream(inPieces(text, piece), 6, 10)) {
                assertEquals(expected, new String(abridged.readAllBytes(), UTF_8));
            }
        }
    }

    private static InputStream inPieces(String text, int piece) {
        return new ByteArrayInputStream(text.getBytes(UTF_8)) {
            @Override
            public synchronized int read(byte[] buffer, int offset, int length) {
                return super.read(buffer, offset, Math.min(length, piece));
            }
        };
    }
}
