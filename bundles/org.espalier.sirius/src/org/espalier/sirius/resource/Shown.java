package org.espalier.sirius.resource;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.espalier.diagram.content.Content;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.editing.Properties;
import org.espalier.diagram.editing.Property;
import org.espalier.lang.base.Problem;
import org.espalier.sirius.handles.Drawing;
import org.espalier.sirius.handles.Handle;

/** The item that a handle stands for just now. A drawing stands for its frame. */
public final class Shown {
    private final ModelResource resource;
    private final Picture picture;
    private final Diagram diagram;
    private final Item item;

    private Shown(ModelResource resource, Picture picture, Diagram diagram, Item item) {
        this.resource = resource;
        this.picture = picture;
        this.diagram = diagram;
        this.item = item;
    }

    /** Empty if the item has gone. */
    public static Optional<Shown> of(Handle handle) {
        return (handle instanceof Drawing ? handle : handle.eContainer()) instanceof Drawing drawing
                ? ModelResource.of(handle).flatMap(resource -> of(handle, drawing, resource))
                : Optional.empty();
    }

    private static Optional<Shown> of(Handle handle, Drawing drawing, ModelResource resource) {
        Picture picture = resource.pictureOf(drawing);
        return picture.diagram()
                .flatMap(diagram -> diagram.find(handle == drawing ? ItemId.ROOT : new ItemId(handle.getId()))
                        .filter(item -> handle == drawing || Key.of(item).equals(Key.of(handle)))
                        .map(item -> new Shown(resource, picture, diagram, item)));
    }

    public ModelResource resource() {
        return resource;
    }

    public Diagram diagram() {
        return diagram;
    }

    /** The diagram without the insides of its coupled components. */
    public Diagram closedDiagram() {
        return picture.closed().orElseThrow();
    }

    public Item item() {
        return item;
    }

    /** Notes that Sirius is reading the diagram anew. */
    public Shown refreshing() {
        picture.noteRefresh();
        return this;
    }

    /** Whether a text has changed since Sirius last read the diagram. */
    public boolean isOutdated() {
        return picture.isOutdated();
    }

    /** The handles of other items of the same diagram. */
    public List<Handle> handlesOf(Stream<? extends Item> items) {
        return items.flatMap(other -> picture.find(Key.of(other)).stream()).toList();
    }

    public List<Property> properties() {
        return ask(content -> content.diagram().find(item.id()).map(found -> Properties.of(content, found)))
                .flatMap(Function.identity())
                .orElse(List.of());
    }

    /** Those whose text belongs to no smaller item. */
    public List<Problem> problems() {
        return picture.problems().get(item.id());
    }

    /** Empty while the text has a syntax error. The answer must hold no element of the model. */
    public <T> Optional<T> ask(Function<Content, T> question) {
        return picture.ask(question);
    }

    Picture picture() {
        return picture;
    }
}
