package org.espalier.ui.team.history;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.IEncodedStreamContentAccessor;
import org.eclipse.compare.ITypedElement;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.jgit.lib.Repository;
import org.eclipse.swt.graphics.Image;
import org.espalier.interchange.git.Revision;

/** A committed version of a file, as Compare wants it. */
final class RevisionElement implements ITypedElement, IEncodedStreamContentAccessor {
    private final IFile file;
    private final String label;
    private final String text;

    private RevisionElement(IFile file, String label, String text) {
        this.file = file;
        this.label = label;
        this.text = text;
    }

    /** A commit that lacks the file gives an empty text. */
    static RevisionElement read(IFile file, Revision revision, Repository repository)
            throws IOException, CoreException {
        Optional<byte[]> found = revision.read(repository);
        byte[] bytes = found.orElse(new byte[0]);
        IContentDescription description = Platform.getContentTypeManager()
                .getDescriptionFor(new ByteArrayInputStream(bytes), file.getName(), IContentDescription.ALL);
        String label = found.isPresent()
                ? IPath.forPosix(revision.path()).lastSegment() + " in " + revision.shortId()
                : "no file";
        // The file may have had another encoding then, which only its content can tell.
        String told = description == null ? null : description.getCharset();
        boolean marked = told != null && description.getProperty(IContentDescription.BYTE_ORDER_MARK) != null;
        String current = file.getCharset().startsWith("UTF") ? StandardCharsets.UTF_8.name() : file.getCharset();
        String charset = marked || told != null && file.getCharset(false) == null ? told : current;
        return new RevisionElement(file, label, new String(bytes, charset).replaceFirst("^\uFEFF", ""));
    }

    String label() {
        return label;
    }

    @Override
    public InputStream getContents() {
        return new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String getCharset() {
        return StandardCharsets.UTF_8.name();
    }

    @Override
    public String getName() {
        return file.getName();
    }

    @Override
    public String getType() {
        return Objects.requireNonNullElse(file.getFileExtension(), TEXT_TYPE);
    }

    @Override
    public Image getImage() {
        return CompareUI.getImage(file);
    }
}
