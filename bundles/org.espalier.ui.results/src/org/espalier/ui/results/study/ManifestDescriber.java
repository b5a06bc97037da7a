package org.espalier.ui.results.study;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;

/** Tells the manifest of a study from the many other files that are called {@code manifest.json}. */
public final class ManifestDescriber implements IContentDescriber {
    private static final int BYTES_READ = 2048;

    @Override
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        String start = new String(contents.readNBytes(BYTES_READ), StandardCharsets.UTF_8);
        return start.contains("\"experiment\"") && start.contains("\"modelHash\"") ? VALID : INVALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[0];
    }
}
