package org.espalier.ui.debugger.presentation;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.eclipse.core.resources.IEncodedStorage;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IStorage;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.PlatformObject;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IPersistableElement;
import org.eclipse.ui.IStorageEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.espalier.lang.base.BuiltInSources;
import org.espalier.lang.base.SourceText;

/** A source of the library that a run has stopped in, for an editor to show. */
public final class LibraryInput extends PlatformObject implements IStorageEditorInput {
    private final SourceText source;

    private LibraryInput(SourceText source) {
        this.source = source;
    }

    /** The input for a file of the workspace, or else for a source of the library; null if there is neither. */
    public static IEditorInput orFile(Optional<IFile> file, String sourceName) {
        return file.<IEditorInput>map(FileEditorInput::new)
                .or(() -> BuiltInSources.named(sourceName).map(LibraryInput::new))
                .orElse(null);
    }

    @Override
    public IStorage getStorage() {
        return new Storage();
    }

    @Override
    public String getName() {
        return IPath.forPosix(source.name()).lastSegment();
    }

    @Override
    public String getToolTipText() {
        return source.name();
    }

    @Override
    public boolean exists() {
        return true;
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return ImageDescriptor.getMissingImageDescriptor();
    }

    @Override
    public IPersistableElement getPersistable() {
        return null;
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LibraryInput input && input.source.equals(source);
    }

    @Override
    public int hashCode() {
        return source.hashCode();
    }

    private final class Storage extends PlatformObject implements IEncodedStorage {
        @Override
        public String getName() {
            return LibraryInput.this.getName();
        }

        @Override
        public IPath getFullPath() {
            return null;
        }

        @Override
        public boolean isReadOnly() {
            return true;
        }

        @Override
        public String getCharset() {
            return StandardCharsets.UTF_8.name();
        }

        @Override
        public InputStream getContents() {
            return new ByteArrayInputStream(source.text().getBytes(StandardCharsets.UTF_8));
        }
    }
}
