package org.espalier.diagram.editing;

import com.google.common.collect.Iterables;
import com.google.common.collect.Streams;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.espalier.lang.ide.launching.ParsedText;
import org.espalier.lang.ide.names.Mention;
import org.espalier.lang.ide.text.Lines;
import org.espalier.lang.ide.text.Range;
import org.espalier.model.expressions.NamedElement;

/** Where the parts of an element are written. */
final class Spans {
    private Spans() {}

    static Range of(EObject element) {
        return ParsedText.rangeOf(element);
    }

    /** From a feature's first value to its last; empty if it has none. */
    static Optional<Range> of(EObject owner, EStructuralFeature feature) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(owner, feature);
        return nodes.isEmpty()
                ? Optional.empty()
                : Optional.of(new Range(
                        nodes.get(0).getOffset(), Iterables.getLast(nodes).getEndOffset()));
    }

    static Range nameOf(NamedElement element) {
        return Mention.declaring(element);
    }

    /** The first of an element's own keywords or symbols that has a spelling, leaving aside those of the elements in it. */
    static Optional<Range> keyword(EObject owner, String spelling) {
        return Streams.stream(NodeModelUtils.findActualNodeFor(owner).getLeafNodes())
                .filter(leaf -> !leaf.isHidden() && spelling.equals(leaf.getText()))
                .filter(leaf -> NodeModelUtils.findActualSemanticObjectFor(leaf) == owner)
                .findFirst()
                .map(Range::of);
    }

    /** From one of an element's own brackets to its partner. */
    static Optional<Range> brackets(EObject owner, String open, String close) {
        return keyword(owner, open)
                .flatMap(first -> keyword(owner, close).map(last -> new Range(first.start(), last.end())));
    }

    static Range inner(Range brackets) {
        return new Range(brackets.start() + 1, brackets.end() - 1);
    }

    /** The tokens of a range of an element on one line, without comments. */
    static String tokens(EObject owner, Range range) {
        StringBuilder text = new StringBuilder();
        int end = range.start();
        for (ILeafNode leaf : NodeModelUtils.findActualNodeFor(owner).getLeafNodes()) {
            if (leaf.getTotalOffset() >= range.end()) {
                break;
            }
            if (!leaf.isHidden() && leaf.getTotalOffset() >= range.start()) {
                text.append(leaf.getTotalOffset() > end && !text.isEmpty() ? " " : "")
                        .append(leaf.getText());
                end = leaf.getTotalEndOffset();
            }
        }
        return text.toString();
    }

    /** The text of a range with line feeds, and without the indentation of its first line. */
    static String unindented(String text, Range range) {
        String indentation = Lines.indentation(text, range.start());
        return range.in(text)
                .lines()
                .map(line -> line.startsWith(indentation) ? line.substring(indentation.length()) : line)
                .collect(Collectors.joining("\n"));
    }

    /** The reverse of {@link #unindented}: for a text that is to begin at the indentation. */
    static String indented(String lines, String indentation, String ending) {
        return lines.replaceAll("\n(?!\n)", "\n" + indentation).replace("\n", ending);
    }
}
