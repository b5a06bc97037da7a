package org.espalier.ui.tests;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.provider.AdapterFactoryItemDelegator;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.espalier.diagram.editing.Operation;
import org.espalier.sirius.handles.Handle;
import org.espalier.sirius.handles.Shape;
import org.espalier.sirius.resource.EditCommand;
import org.espalier.sirius.resource.ModelResource;
import org.espalier.sirius.resource.Shown;
import org.espalier.sirius.services.ChangeServices;
import org.espalier.sirius.services.NavigationServices;
import org.espalier.ui.editor.models.ModelEditors;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Model files as EMF resources, without Sirius. */
@ExtendWith(CleanWorkbench.class)
class SiriusResourceTest {
    private static final String SHOP = SiriusModels.TEXTS.get("shop.devs");
    private static final String PARTS = SiriusModels.TEXTS.get("parts.devs");

    private final AdapterFactoryEditingDomain domain = new AdapterFactoryEditingDomain(
            new ComposedAdapterFactory(ComposedAdapterFactory.Descriptor.Registry.INSTANCE), new BasicCommandStack());
    private final ResourceSet resources = domain.getResourceSet();
    private IProject project;

    @BeforeEach
    void createProject() throws Exception {
        project = SiriusModels.create();
    }

    @Test
    void anEditKeepsEncodingAndLineEnds() throws Exception {
        for (String encoding : List.of("UTF-8", "UTF-16LE", "UTF-16BE")) {
            String text = "\uFEFF" + SHOP.replace("\n", "\r\n");
            ModelResource shop = rewrite("shop.devs", text.getBytes(Charset.forName(encoding)));
            new ChangeServices().edit(handle("Shop", ":notice"), "größe");
            shop.save(Map.of());
            assertArrayEquals(
                    text.replace("notice", "größe").getBytes(Charset.forName(encoding)),
                    project.getFile("shop.devs").readAllBytes());
        }
    }

    @Test
    void aLegacyCodePageIsDrawnButNotEdited() throws Exception {
        byte[] doubtful = (SHOP + "// crème\n").getBytes(ISO_8859_1);
        rewrite("shop.devs", doubtful).save(Map.of());
        assertRefused("save it as UTF-8", handle("Shop", "door"));
        assertArrayEquals(doubtful, project.getFile("shop.devs").readAllBytes());
    }

    @Test
    void aFileThatAnEditorHasChangedIsNotEdited() throws Exception {
        ITextEditor editor =
                (ITextEditor) IDE.openEditor(Workbench.page(), project.getFile("parts.devs"), ModelEditors.EDITOR_ID);
        editor.getDocumentProvider().getDocument(editor.getEditorInput()).replace(0, 0, " ");
        assertRefused("parts.devs has unsaved changes", handle("Shop", "till:in"));
    }

    @Test
    void aSyntaxErrorKeepsThePictureAndRefusesEdits() throws Exception {
        Handle back = handle("Shop", "back");
        Handle port = handle("Shop", "till:out");
        rewrite("parts.devs", PARTS.replace("atomic Till {", "atomic {{"));
        rewrite("shop.devs", SHOP.replace("component door:", "component ("));
        assertSame(back, handle("Shop", "back"));
        assertSame(port, handle("Shop", "till:out"));
        assertRefused("shop.devs:9:13", back);
    }

    @Test
    void aFileThatNeverParsedHasNoDrawings() throws Exception {
        URI door = EcoreUtil.getURI(handle("Shop", "door"));
        Projects.file(project, "shop.devs", SHOP.replace("back:", "("));
        assertNull(new ResourceSetImpl().getEObject(door, true));
    }

    @Test
    void aModelThatAppearsInAnotherFileIsFound() throws Exception {
        rewrite("shop.devs", SHOP.replace("Back", "Yard"));
        assertEquals(
                1,
                Shown.of(handle("Shop", "back")).orElseThrow().diagram().items().stream()
                        .filter(item -> item.id().path().startsWith("back"))
                        .count());
        Projects.file(project, "yard.devs", "atomic Yard { input gate }");
        assertEquals("back:gate", handle("Shop", "back:gate").getId());
    }

    @Test
    void aFileThatWasOnlyLookedIntoIsEditedAsItIsNow() throws Exception {
        IProject library = Projects.create("library");
        IFile yard = Projects.file(library, "yard.devs", "atomic Yard { input gate }");
        Projects.reference(project, "library");
        rewrite("shop.devs", SHOP.replace("Back", "Yard"));
        assertEquals(
                1,
                new NavigationServices().inside((Shape) handle("Shop", "back")).size());

        Projects.file(library, "yard.devs", "atomic Yard { input gate; output noise }");
        new ChangeServices().edit(handle("Shop", "back:gate"), "arch");
        assertEquals(
                "atomic Yard { input arch; output noise }",
                SiriusModels.load(resources, yard).source().text());
    }

    @Test
    void handlesFollowRenamingsInTheTextAndAreFoundByTheirUris() throws Exception {
        Handle port = handle("Shop", "till:in");
        rewrite("shop.devs", SHOP.replace("till", "käse").replace("Shop", "Store"));
        assertSame(port, handle("Store", "käse:in"));
        for (Handle handle : SiriusModels.drawing(resources, project, "Store").getHandles()) {
            URI uri = URI.createURI(EcoreUtil.getURI(handle).toString());
            Handle found = (Handle) new ResourceSetImpl().getEObject(uri, true);
            assertEquals(List.of(handle.eClass(), handle.getId()), List.of(found.eClass(), found.getId()));
        }
    }

    @Test
    void parallelLinesKeepTheirHandlesWhenOneIsDeleted() throws Exception {
        String line = "  connect door.out -> sold when %d > 0\n";
        String start = "coupled Shop {\n  output sold: int\n  component door: Door\n";
        ModelResource shop =
                rewrite("shop.devs", start + line.formatted(1) + line.formatted(2) + line.formatted(3) + "}");
        List<Handle> doomed = List.of(handle("Shop", "door:out -> :sold"), handle("Shop", "door:out -> :sold#2"));
        doomed.forEach(new ChangeServices()::delete);
        assertEquals(start + line.formatted(3) + "}", shop.source().text());
    }

    @Test
    void aPropertyIsSetAndUndoneInAllFilesThatItReaches() {
        AdapterFactoryItemDelegator items = new AdapterFactoryItemDelegator(domain.getAdapterFactory());
        Handle till = SiriusModels.drawing(resources, project, "Till");
        assertEquals(
                List.of("Door", "Till", "Back"),
                items.getChildren(till.eContainer()).stream()
                        .map(items::getText)
                        .toList());

        items.getPropertyDescriptor(till, "NAME").setPropertyValue(till, "Desk");
        assertEquals(
                SHOP.replace("Till", "Desk"),
                SiriusModels.held(resources, project).get("shop.devs"));
        assertEquals(
                PARTS.replace("Till", "Desk"),
                SiriusModels.held(resources, project).get("parts.devs"));
        assertEquals("Desk", items.getPropertyDescriptor(till, "NAME").getPropertyValue(till));

        domain.getCommandStack().undo();
        assertEquals(SiriusModels.TEXTS, SiriusModels.held(resources, project));
        assertSame(till, SiriusModels.drawing(resources, project, "Till"));
    }

    private ModelResource rewrite(String name, String text) throws Exception {
        return rewrite(name, text.getBytes(UTF_8));
    }

    /** Changes a file and reloads it, as Sirius does. */
    private ModelResource rewrite(String name, byte[] bytes) throws Exception {
        IFile file = project.getFile(name);
        file.write(bytes, true, false, false, null);
        SiriusModels.load(resources, file).unload();
        ModelResource resource = SiriusModels.load(resources, file);
        SiriusSession.settle();
        return resource;
    }

    private Handle handle(String drawing, String id) {
        return SiriusModels.handle(SiriusModels.drawing(resources, project, drawing), id);
    }

    private static void assertRefused(String reason, Handle handle) {
        Shown shown = Shown.of(handle).orElseThrow();
        String given = new EditCommand(
                        shown, new Operation.Delete(List.of(shown.item().id())))
                .refusal()
                .orElseThrow();
        assertTrue(given.contains(reason), given);
    }
}
