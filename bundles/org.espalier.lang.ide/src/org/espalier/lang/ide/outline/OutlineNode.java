package org.espalier.lang.ide.outline;

import com.google.common.collect.Iterables;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.espalier.lang.DevsStandaloneSetup;
import org.espalier.lang.ide.names.Headers;
import org.espalier.lang.ide.names.Kind;
import org.espalier.lang.ide.names.Mention;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.ide.unfinished.Mending;
import org.espalier.lang.syntax.DeepStack;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.Statement;
import org.espalier.model.expressions.TypeParameter;

/**
 * A declaration or a member in the outline of a file.
 *
 * @param detail what follows the label in the text, such as a type
 * @param extent all of its text
 * @param focus the part of it to select
 */
public record OutlineNode(
        Kind kind, String label, String detail, Range extent, Range focus, List<OutlineNode> children) {
    /** The outline of as much of a text as can be read. It needs no other file. */
    public static List<OutlineNode> of(String text) {
        return DeepStack.call(() -> read(text));
    }

    private static List<OutlineNode> read(String text) {
        IParser parser = DevsStandaloneSetup.injector().getInstance(IParser.class);
        IParseResult parsed = parser.parse(new StringReader(text));
        if (parsed.hasSyntaxErrors()) {
            parsed = parser.parse(new StringReader(Mending.of(text)));
        }
        return parsed.getRootASTElement() == null ? List.of() : within(parsed.getRootASTElement(), text.length());
    }

    private static List<OutlineNode> within(EObject parent, int textLength) {
        List<OutlineNode> nodes = new ArrayList<>();
        for (EObject child : parent.eContents()) {
            if (isShown(child)) {
                nodes.add(of(child, textLength));
            } else if (child instanceof Statement) {
                nodes.addAll(within(child, textLength));
            }
        }
        nodes.sort(Comparator.comparingInt(node -> node.extent.start()));
        return nodes;
    }

    private static OutlineNode of(EObject element, int textLength) {
        INode node = NodeModelUtils.findActualNodeFor(element);
        // Mending may have added braces at the end.
        Range extent = new Range(node.getOffset(), Math.min(node.getEndOffset(), textLength));
        List<OutlineNode> children = within(element, textLength);
        if (element instanceof NamedElement named) {
            return new OutlineNode(
                    Kind.of(named),
                    named.getName(),
                    Headers.afterName(named),
                    extent,
                    Mention.declaring(named),
                    children);
        }
        Range keyword = Range.of(Iterables.find(node.getLeafNodes(), leaf -> !leaf.isHidden()));
        return new OutlineNode(Kind.of(element), Headers.of(element), "", extent, keyword, children);
    }

    private static boolean isShown(EObject element) {
        Kind kind = Kind.of(element);
        boolean nameless = element instanceof NamedElement named && named.getName() == null;
        return kind != Kind.VARIABLE && kind != Kind.PARAMETER && !(element instanceof TypeParameter) && !nameless;
    }
}
