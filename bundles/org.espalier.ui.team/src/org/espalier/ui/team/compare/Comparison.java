package org.espalier.ui.team.compare;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.compare.CompareConfiguration;
import org.eclipse.compare.CompareUI;
import org.eclipse.compare.ITypedElement;
import org.eclipse.compare.structuremergeviewer.ICompareInput;
import org.eclipse.jface.text.IDocument;

/** Two of the texts that Compare shows, as they were at one moment. */
record Comparison(Side before, Side after) {

    /** One of the texts. */
    record Side(ITypedElement element, String label, IDocument document, String text) {
        static Optional<Side> of(ITypedElement element, String label) {
            // A space for a byte-order mark keeps the offsets.
            return Optional.ofNullable(element)
                    .map(CompareUI::getDocument)
                    .map(document -> new Side(
                            element,
                            Objects.requireNonNullElse(label, element.getName()),
                            document,
                            document.get().replaceFirst("^\uFEFF", " ")));
        }
    }

    /** Compare has the later version on the left. With a common ancestor, each side is compared with that. */
    static List<Comparison> of(ICompareInput input, CompareConfiguration labels, boolean reversed) {
        Optional<Side> left = Side.of(input.getLeft(), labels.getLeftLabel(input));
        Optional<Side> right = Side.of(input.getRight(), labels.getRightLabel(input));
        Optional<Side> ancestor = Side.of(input.getAncestor(), labels.getAncestorLabel(input));
        Stream<Side> later = ancestor.isPresent() ? Stream.concat(left.stream(), right.stream()) : left.stream();
        return later.flatMap(after -> ancestor
                        .or(() -> right)
                        .map(before -> reversed ? new Comparison(after, before) : new Comparison(before, after))
                        .stream())
                .toList();
    }

    Stream<IDocument> documents() {
        return Stream.of(before.document(), after.document());
    }

    String direction() {
        return "from " + before.label() + " to " + after.label();
    }
}
