package org.espalier.lang.ide.names;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.espalier.lang.DevsStandaloneSetup;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.structure.Wording;
import org.espalier.model.expressions.CasePattern;
import org.espalier.model.expressions.ExpressionsPackage;
import org.espalier.model.expressions.NamedElement;

/**
 * A name in the text: where an element is declared, or a reference to one. Of a qualified name it is the last part,
 * or the part that names the enum of a case.
 *
 * @param owner the element that the name declares, or that holds the reference
 * @param node the whole name, with its qualifiers
 */
public record Mention(Range range, EObject owner, EStructuralFeature feature, INode node) {
    /** The mentions of a file that parses, in the order of the text. Links are followed only when they are asked for. */
    public static List<Mention> in(ModelBase base, SourceText source) {
        List<Mention> mentions = new ArrayList<>();
        if (base.parses(source)) {
            base.file(source).ifPresent(file -> file.eAllContents().forEachRemaining(each -> collect(each, mentions)));
        }
        mentions.sort(Comparator.comparingInt(mention -> mention.range.start()));
        return mentions;
    }

    public static Optional<Mention> at(ModelBase base, SourceText source, int offset) {
        return in(base, source).stream()
                .filter(mention -> mention.range.touches(offset))
                .findFirst();
    }

    /** Where an element's name is declared. */
    public static Range declaring(NamedElement element) {
        return Range.of(NodeModelUtils.findNodesForFeature(element, ExpressionsPackage.Literals.NAMED_ELEMENT__NAME)
                .get(0));
    }

    public boolean isDeclaration() {
        return !(feature instanceof EReference);
    }

    public boolean isQualifier() {
        return range.end() < node.getEndOffset();
    }

    /** What the name stands for, unless it is unknown. */
    public Optional<NamedElement> element() {
        EObject named = isDeclaration() ? owner : (EObject) owner.eGet(feature);
        EObject meant = isQualifier() && named != null ? named.eContainer() : named;
        if (!(meant instanceof NamedElement found) || found.eIsProxy()) {
            return Optional.empty();
        }
        return Optional.of(Iterables.getFirst(Labels.meantBy(owner, found), found));
    }

    /** The name with its qualifiers, without white space and comments. */
    public String written() {
        return Wording.tokens(node);
    }

    /** What a reference could name. */
    public IScope scope() {
        return DevsStandaloneSetup.injector().getInstance(IScopeProvider.class).getScope(owner, (EReference) feature);
    }

    private static void collect(EObject owner, List<Mention> mentions) {
        if (owner instanceof NamedElement) {
            collect(owner, ExpressionsPackage.Literals.NAMED_ELEMENT__NAME, mentions);
        }
        for (EReference reference : owner.eClass().getEAllReferences()) {
            if (!reference.isContainment() && !reference.isMany() && owner.eGet(reference, false) != null) {
                collect(owner, reference, mentions);
            }
        }
    }

    private static void collect(EObject owner, EStructuralFeature feature, List<Mention> mentions) {
        for (INode node : NodeModelUtils.findNodesForFeature(owner, feature)) {
            List<ILeafNode> parts = Streams.stream(node.getLeafNodes())
                    .filter(leaf -> !leaf.isHidden() && !".".equals(leaf.getText()))
                    .toList();
            int named = owner instanceof CasePattern ? 2 : 1;
            for (ILeafNode part : parts.subList(Math.max(0, parts.size() - named), parts.size())) {
                mentions.add(new Mention(Range.of(part), owner, feature, node));
            }
        }
    }
}
