package org.espalier.ui.encoding;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.espalier.runtime.reading.UnicodeText;

/** Makes the workbench read a model in the encoding in which the command line reads it, and write it back in that. */
public final class EncodingDescriber implements ITextContentDescriber {
    /** For a file in {@link Doubt}. Each byte stays a character of its own, so that none is lost. */
    static final String BYTE_FOR_BYTE = "ISO-8859-1";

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
            description.setProperty(IContentDescription.CHARSET, BYTE_FOR_BYTE);
        }
        return INDETERMINATE;
    }

    /** This is how the platform asks in which encoding to save. */
    @Override
    public int describe(Reader contents, IContentDescription description) {
        if (description != null && description.isRequested(IContentDescription.CHARSET)) {
            Saving.chooseEncoding().ifPresent(name -> description.setProperty(IContentDescription.CHARSET, name));
        }
        return INDETERMINATE;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.BYTE_ORDER_MARK, IContentDescription.CHARSET};
    }
}
