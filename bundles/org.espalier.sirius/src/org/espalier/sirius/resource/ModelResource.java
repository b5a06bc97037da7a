package org.espalier.sirius.resource;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.impl.ResourceImpl;
import org.espalier.lang.base.SourceText;
import org.espalier.sirius.Refresher;
import org.espalier.sirius.Sirius;
import org.espalier.sirius.handles.Drawing;
import org.espalier.sirius.handles.Handle;
import org.espalier.sirius.handles.HandlesFactory;
import org.espalier.sirius.handles.ModelFile;

/**
 * A {@code .devs} file as Sirius's semantic resource. It holds the text, and handles for what can be drawn of it. The
 * syntax tree would not do: a structure shows one entity in many places, and a component's port is no element at all.
 */
public final class ModelResource extends ResourceImpl {
    private static final String ROOT = "/";

    private final ModelFile root = HandlesFactory.eINSTANCE.createModelFile();
    private final Drawings drawings = new Drawings(root);
    private StoredText stored = StoredText.of("", new byte[0]);

    /** Sirius does not reload a file that was only looked into, such as one of a referenced project. */
    private volatile boolean isOutsider;

    ModelResource(URI uri) {
        super(uri);
        root.setId(URI.decode(uri.lastSegment()));
        root.setText("");
        root.eAdapters().add(new AdapterImpl() {
            @Override
            public void notifyChanged(Notification change) {
                TextClock.tick();
            }
        });
    }

    /** Empty for a handle that is in no file, or in one that has been deleted. */
    public static Optional<ModelResource> of(Handle handle) {
        return handle.eResource() instanceof ModelResource resource && resource.resourceSet != null
                ? Optional.of(resource)
                : Optional.empty();
    }

    /** What can be drawn, in the order of the text. */
    public List<Handle> drawings() {
        return drawings.in(source()).present();
    }

    /** The workspace's file; the library's resources have none. */
    public Optional<IFile> file() {
        return Sources.fileAt(uri);
    }

    /** The resource of a source of this one's model base. It is loaded if need be. */
    public ModelResource seen(String sourceName) {
        URI place = Sources.uriOf(sourceName, uri);
        boolean isNew = resourceSet.getResource(place, false) == null;
        ModelResource other = (ModelResource) resourceSet.getResource(place, true);
        other.isOutsider |= isNew;
        return other;
    }

    /** Has this resource's session save and reload another. It needs a write transaction. */
    public void addToSession(ModelResource other) {
        other.isOutsider = false;
        if (other != this) {
            Sirius.addToSession(root, other);
        }
    }

    public SourceText source() {
        return new SourceText(Sources.nameOf(uri), root.getText());
    }

    /** The text for a model base. */
    String currentText(IFile file) throws CoreException {
        if (isOutsider) {
            take(file.readAllBytes());
        }
        return root.getText();
    }

    ModelFile root() {
        return root;
    }

    Optional<IProject> project() {
        return file().map(IFile::getProject);
    }

    Picture pictureOf(Drawing drawing) {
        return drawings.in(source()).pictureOf(drawing, this);
    }

    /** Why a new text could not be saved, or would collide with another. */
    Optional<String> objectionToEditing(SourceText edited) {
        if (!edited.text().equals(root.getText())) {
            return Optional.of(root.getId() + " has just been changed elsewhere.");
        }
        if (file().map(IFile::isReadOnly).orElse(false)) {
            return Optional.of(root.getId() + " is read-only.");
        }
        return file().map(file -> FileBuffers.getTextFileBufferManager()
                        .getTextFileBuffer(file.getFullPath(), LocationKind.IFILE))
                .filter(ITextFileBuffer::isDirty)
                .map(buffer -> root.getId() + " has unsaved changes in an editor. Save those first.")
                .or(stored::garbling);
    }

    @Override
    protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {

        boolean isReload = !getContents().isEmpty();
        if (isReload) {
            Refresher.holdAndRequest();
        }
        take(in.readAllBytes());
        TextClock.tick();
        drawings.in(source());
        if (!isReload) {
            getContents().add(root);
        }
    }

    @Override
    protected void doUnload() {
        // Sirius unloads only to reload. The handles outlast that, so that they can follow what was changed elsewhere.
    }

    @Override
    protected void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        out.write(stored.content().encode(root.getText()));
    }

    @Override
    public String getURIFragment(EObject element) {
        if (!(element instanceof Handle handle) || handle == root) {
            return ROOT;
        }
        // The id may lag behind an edit, if no open diagram has asked since.
        Shown.of(handle);
        String container = handle.eContainer() == root ? "" : getURIFragment(handle.eContainer());
        return container + ROOT + Key.of(handle).segment();
    }

    @Override
    public EObject getEObject(String fragment) {
        if (fragment.equals(ROOT)) {
            return root;
        }
        String[] segments = fragment.substring(1).split(ROOT, 2);
        Optional<Handle> drawing = Key.parse(segments[0]).flatMap(drawings.in(source())::find);
        return drawing.flatMap(found -> segments.length == 1
                        ? drawing
                        : Key.parse(segments[1]).flatMap(pictureOf((Drawing) found)::find))
                .orElse(null);
    }

    private void take(byte[] bytes) {
        stored = StoredText.of(root.getId(), bytes);
        Roster.silently(root, () -> root.setText(stored.text()));
    }
}
