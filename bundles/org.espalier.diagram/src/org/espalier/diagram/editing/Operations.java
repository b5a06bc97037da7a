package org.espalier.diagram.editing;

import java.util.List;
import java.util.Map;
import org.espalier.diagram.content.Content;
import org.espalier.diagram.content.Diagram;
import org.espalier.diagram.content.DiagramKind;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.content.ItemId;
import org.espalier.diagram.content.Node;
import org.espalier.lang.base.BuiltInSources;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;

/** Works out the edits for an operation, and tries them out. It changes neither the model base nor any text. */
public final class Operations {
    private Operations() {}

    /** The content must not be used afterwards, since the trial links the model base anew. */
    public static Outcome apply(Content content, Operation operation) {
        Rewrite rewrite = new Rewrite(content.base());
        try {
            perform(content, operation, rewrite);
            Trial trial = new Trial(content.base(), rewrite.edits());
            return operation instanceof Operation.Connect || operation instanceof Operation.Reconnect
                    ? trial.requireNoNewError()
                    : trial.requireSyntax();
        } catch (Refusal refusal) {
            return new Outcome.Refused(refusal.getMessage());
        }
    }

    /** Adds an empty model at the end of a source, which needs no diagram to begin with. */
    public static Outcome declare(ModelBase base, SourceText source, DiagramKind kind) {
        if (!base.parses(source)) {
            return new Outcome.Refused(Rewrite.SYNTAX_ERROR.formatted(source.name()));
        }
        String declaration = switch (kind) {
            case COUPLED -> Skeletons.coupled(Skeletons.freeName(base, "Coupled"));
            case ATOMIC -> Skeletons.atomic(Skeletons.freeName(base, "Atomic"));
            case SES -> Skeletons.ses(Skeletons.freeName(base, "Structure"));
            case ARCHITECTURE -> Skeletons.architecture(Skeletons.freeName(base, "Architecture"));
        };
        return BuiltInSources.named(source.name()).isPresent()
                ? new Outcome.Refused(Rewrite.BUILT_IN)
                : new Outcome.Edited(Map.of(source, List.of(Skeletons.atEndOf(source.text(), declaration))));
    }

    private static void perform(Content content, Operation operation, Rewrite rewrite) {
        Diagram diagram = content.diagram();
        Editor editor = switch (diagram.kind()) {
            case COUPLED -> new CoupledEditor(content, rewrite);
            case ATOMIC -> new AtomicEditor(content, rewrite);
            case SES -> new SesEditor(content, rewrite);
            case ARCHITECTURE -> new ArchitectureEditor(content, rewrite);
        };
        if (operation instanceof Operation.Create create) {
            if (!Tool.of(diagram.kind()).contains(create.tool())) {
                throw new Refusal("This diagram has no such element.");
            }
            editor.create(create.tool(), node(diagram, create.parent()));
        } else if (operation instanceof Operation.Instantiate use) {
            editor.instantiate(Instances.modelNamed(content, use.model()), node(diagram, use.parent()));
        } else if (operation instanceof Operation.Connect connect) {
            editor.connect(connect.kind(), node(diagram, connect.source()), node(diagram, connect.target()));
        } else if (operation instanceof Operation.Reconnect move) {
            if (!(item(diagram, move.edge()) instanceof Edge edge)) {
                throw new Refusal("Only a line has ends to move.");
            }
            if (!move.node().equals(move.end() == Operation.End.SOURCE ? edge.source() : edge.target())) {
                editor.reconnect(edge, move.end(), node(diagram, move.node()));
            }
        } else if (operation instanceof Operation.Delete delete) {
            new Deletion(content, rewrite)
                    .of(delete.items().stream().map(id -> item(diagram, id)).toList());
        } else if (operation instanceof Operation.Change change) {
            Properties.set(content, item(diagram, change.item()), change, rewrite);
        }
    }

    private static Item item(Diagram diagram, ItemId id) {
        return diagram.find(id).orElseThrow(() -> new Refusal("That is no longer in the diagram."));
    }

    private static Node node(Diagram diagram, ItemId id) {
        Item item = item(diagram, id);
        return item instanceof Edge edge ? diagram.node(edge.holder()) : (Node) item;
    }
}
