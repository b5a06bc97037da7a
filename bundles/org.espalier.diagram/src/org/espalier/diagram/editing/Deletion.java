package org.espalier.diagram.editing;

import com.google.common.collect.Streams;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.espalier.diagram.content.Content;
import org.espalier.diagram.content.Edge;
import org.espalier.diagram.content.EdgeKind;
import org.espalier.diagram.content.Item;
import org.espalier.diagram.content.Node;
import org.espalier.diagram.content.NodeKind;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.ide.names.Mention;
import org.espalier.lang.structure.Ancestors;
import org.espalier.lang.structure.Components;
import org.espalier.model.architectures.Assembly;
import org.espalier.model.architectures.HardwareReference;
import org.espalier.model.devs.Component;
import org.espalier.model.devs.ComponentReference;
import org.espalier.model.devs.Composition;
import org.espalier.model.devs.Endpoint;
import org.espalier.model.devs.GotoStatement;
import org.espalier.model.devs.Handler;
import org.espalier.model.devs.Instantiation;
import org.espalier.model.devs.MessageHandler;
import org.espalier.model.devs.NamedImport;
import org.espalier.model.devs.Phase;
import org.espalier.model.devs.SendStatement;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.ses.Decision;
import org.espalier.model.ses.PathStep;
import org.espalier.model.ses.Pruning;
import org.espalier.model.ses.Variant;

/**
 * Removes elements, and in all sources what cannot be without them. A use in an expression stays, since only its author
 * knows what should take its place; the checker points it out.
 */
final class Deletion {
    private final Content content;
    private final Rewrite rewrite;
    private final Set<EObject> doomed = new LinkedHashSet<>();

    Deletion(Content content, Rewrite rewrite) {
        this.content = content;
        this.rewrite = rewrite;
    }

    void of(List<? extends Item> items) {
        for (Item item : items) {
            EObject element = content.elementOf(item.id());
            if (item instanceof Edge edge) {
                doomEdge(edge, element);
            } else if (Set.of(NodeKind.START, NodeKind.ANY_PHASE).contains(((Node) item).kind())) {
                throw new Refusal("That goes when its transitions go.");
            } else {
                doom(element);
            }
        }
        finish();
    }

    /** For an element that moves to where its users cannot see it. */
    void ofUses(NamedElement element) {
        doomUses(element);
        finish();
    }

    private void doomEdge(Edge edge, EObject element) {
        if (element instanceof Phase phase) {
            if (edge.kind() == EdgeKind.START || phase.getDelay() == null) {
                throw new Refusal("No text stands behind that arrow. Move its tip to change it.");
            }
            PhaseFields.delay(phase).setter().set("", rewrite);
        } else if (element instanceof GotoStatement jump) {
            Handler handler = Ancestors.nearest(jump, Handler.class).orElseThrow();
            boolean whole = handler instanceof MessageHandler
                    ? Ancestors.within(handler, GotoStatement.class).size() == 1
                    : handler.getBody().getStatements().equals(List.of(jump));
            doom(whole ? handler : jump);
        } else {
            doom(element);
        }
    }

    private void doom(EObject element) {
        rewrite.textOf(element);
        if (!doomed.add(element)) {
            return;
        }
        if (element instanceof Component component) {
            Components.declaredIn(List.of(
                            Ancestors.nearest(component, Composition.class).orElseThrow()))
                    .get(component.getName())
                    .forEach(this::doom);
        }
        if (element instanceof Assembly assembly) {
            assembly.getParts().forEach(this::doom);
        }
        if (element instanceof NamedElement named) {
            doomUses(named);
        }
        if (isListItem(element)
                && doomed.containsAll(element.eContainer().eContents().stream()
                        .filter(other -> other.eContainingFeature() == element.eContainingFeature())
                        .toList())) {
            doom(element.eContainer());
        }
    }

    private void doomUses(NamedElement element) {
        ModelBase base = content.base();
        base.sources().stream()
                .filter(source -> source.mentions(element.getName()))
                .flatMap(source -> Mention.in(base, source).stream())
                .filter(mention -> !mention.isDeclaration() && mention.element().orElse(null) == element)
                .flatMap(mention -> dependentOf(mention.owner()).stream())
                .toList()
                .forEach(this::doom);
    }

    /** What has no meaning without the name that an element holds. */
    private static Optional<EObject> dependentOf(EObject user) {
        EObject outer = user.eContainer();
        if (user instanceof Endpoint) {
            return Optional.of(user.eContainingFeature().isMany() ? user : outer);
        }
        if (user instanceof ComponentReference && outer instanceof Endpoint) {
            return dependentOf(outer);
        }
        if (user instanceof Instantiation && outer instanceof Component) {
            return Optional.of(outer);
        }
        if (outer instanceof Decision || user instanceof PathStep && outer.eContainer() instanceof Decision) {
            return Ancestors.nearest(user, Decision.class)
                    .<EObject>map(found -> found)
                    .filter(found -> found.eContainer() instanceof Pruning);
        }
        return Optional.of(user)
                .filter(own -> isListItem(own)
                        || own instanceof NamedImport
                        || own instanceof GotoStatement
                        || own instanceof SendStatement
                        || own instanceof MessageHandler);
    }

    /** Whether it is in a list that must not be empty. */
    private static boolean isListItem(EObject element) {
        return element.eContainingFeature().isMany()
                && (element instanceof Endpoint
                        || element instanceof ComponentReference
                        || element instanceof HardwareReference
                        || element instanceof Variant);
    }

    private void finish() {
        for (EObject element : doomed) {
            if (Streams.stream(EcoreUtil2.getAllContainers(element)).anyMatch(doomed::contains)) {
                continue;
            }
            if (element.eContainingFeature().isMany()) {
                rewrite.remove(element);
            } else {
                // Such as the one statement of a case.
                rewrite.replace(element, Spans.of(element), "{}");
            }
        }
    }
}
