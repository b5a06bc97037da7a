package org.espalier.interchange.merge;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.espalier.runner.Failure;
import org.espalier.runner.input.TextFiles;
import org.espalier.runtime.reading.CodePage;
import org.espalier.runtime.reading.UnicodeText;

/**
 * The merge of three files, which may be in different encodings. The result is always in one.
 *
 * @param encoding that of the result
 * @param doubt why the result cannot be had as Unicode
 */
public record FileMerge(Merged merged, TextFiles.Content encoding, Optional<Failure> doubt) {
    public static final String REFUSAL =
            "their edits are not merged, because that would mix a code page with Unicode; save both sides as UTF-8, and merge again";

    private static final TextFiles.Content UTF_8 = new TextFiles.Content("", StandardCharsets.UTF_8, false);
    private static final TextFiles.Content WESTERN = new TextFiles.Content("", CodePage.WESTERN, false);
    private static final TextFiles.Content BYTES = new TextFiles.Content("", StoredVersion.BYTES, false);

    /** Throws a {@link Failure} for a file that cannot be read. */
    public static FileMerge of(Versions<Path> files, int markerSize) {
        Versions<StoredVersion> versions = files.map(StoredVersion::read);
        Optional<Failure> doubt =
                versions.stream().flatMap(version -> version.doubt().stream()).findFirst();
        if (doubt.isEmpty()) {
            return new FileMerge(
                    ModelMerge.of(versions.map(StoredVersion::text), markerSize), encodingOf(versions), doubt);
        }
        // Byte for byte, it does not matter which code page it is, as long as only one encoding is left in the end.
        Merged merged = ModelMerge.of(versions.map(StoredVersion::bytes), markerSize);
        Optional<String> unicode = asUtf8(merged.text());
        if (unicode.isPresent()) {
            TextFiles.Content chosen = encodingOf(versions);
            return new FileMerge(
                    new Merged(unicode.get(), merged.conflictLines(), merged.method()),
                    chosen.equals(WESTERN) ? UTF_8 : chosen,
                    Optional.empty());
        }
        return versions.stream().anyMatch(version -> hasUnicodeOf(version, merged.text()))
                ? new FileMerge(
                        ModelMerge.refused(versions.ours().text(), REFUSAL, markerSize),
                        versions.ours().content(),
                        doubt)
                : new FileMerge(merged, BYTES, doubt);
    }

    public byte[] bytes() {
        return encoding.encode(merged.text());
    }

    /** Changing a file's encoding, with its byte-order mark, is an edit like any other. */
    private static TextFiles.Content encodingOf(Versions<StoredVersion> versions) {
        boolean codePage = versions.stream().anyMatch(StoredVersion::isInCodePage);
        return versions.map(version -> version.isInCodePage() || codePage && version.isPlainAscii()
                        ? WESTERN
                        : new TextFiles.Content(
                                "",
                                version.content().charset(),
                                version.content().marked()))
                .preferChanged();
    }

    private static Optional<String> asUtf8(String bytes) {
        try {
            return Optional.of(StandardCharsets.UTF_8
                    .newDecoder()
                    .decode(ByteBuffer.wrap(bytes.getBytes(StoredVersion.BYTES)))
                    .toString()
                    .replaceFirst("^" + UnicodeText.BYTE_ORDER_MARK, ""));
        } catch (CharacterCodingException inCodePage) {
            return Optional.empty();
        }
    }

    /** Whether some bytes hold a character of a version that only UTF-8 writes so. */
    private static boolean hasUnicodeOf(StoredVersion version, String bytes) {
        return !version.isInCodePage()
                && version.text()
                        .codePoints()
                        .filter(character -> character >= 0x80)
                        .distinct()
                        .mapToObj(character -> Character.toString(character).getBytes(StandardCharsets.UTF_8))
                        .anyMatch(sequence -> bytes.contains(new String(sequence, StoredVersion.BYTES)));
    }
}
