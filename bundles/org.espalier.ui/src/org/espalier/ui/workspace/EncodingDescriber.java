package org.espalier.ui.workspace;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.espalier.runtime.reading.UnicodeText;

/** Makes the workbench read a model in the encoding in which the command line reads it. */
public final class EncodingDescriber implements ITextContentDescriber {
    private static final String UNCLEAR = "ISO-8859-1";
    private static final Map<String, byte[]> MARKS = Map.of(
            "UTF-8", IContentDescription.BOM_UTF_8,
            "UTF-16BE", IContentDescription.BOM_UTF_16BE,
            "UTF-16LE", IContentDescription.BOM_UTF_16LE);

    @Override
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        if (description == null) {
            return INDETERMINATE;
        }
        try {
            UnicodeText text = UnicodeText.decode(contents.readAllBytes());
            byte[] mark = text.marked() ? MARKS.get(text.charset().name()) : null;
            if (mark != null) {
                description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark);
            } else if (!text.charset().equals(StandardCharsets.UTF_8)) {
                description.setProperty(
                        IContentDescription.CHARSET, text.charset().name());
            }
        } catch (UnicodeText.GarbledException e) {
            // The builder tells of it. Meanwhile each byte stays a character of its own, so that none is lost.
            description.setProperty(IContentDescription.CHARSET, UNCLEAR);
        }
        return INDETERMINATE;
    }

    /** Why a file's encoding cannot be told, if it cannot. */
    public static Optional<String> doubtAbout(IFile file) {
        try {
            if (file.getCharset().equals(UNCLEAR) || file.getCharset(false) != null) {
                UnicodeText.decode(file.readAllBytes());
            }
        } catch (UnicodeText.GarbledException e) {
            return Optional.of("at " + e.place() + ", " + e.getMessage());
        } catch (CoreException gone) {
            // The file was deleted since it was read, and another check follows.
            return Optional.empty();
        }
        return Optional.empty();
    }

    @Override
    public int describe(Reader contents, IContentDescription description) {
        return INDETERMINATE;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.BYTE_ORDER_MARK, IContentDescription.CHARSET};
    }
}
