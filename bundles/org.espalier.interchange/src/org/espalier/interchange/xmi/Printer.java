package org.espalier.interchange.xmi;

import com.google.common.collect.Sets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.devs.Model;
import org.espalier.model.devs.Phase;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.ses.PartPath;

/**
 * Writes a file that was changed in XMI. What is unchanged keeps its text, and the rest keeps its comments and line
 * breaks. Xtext's serializer keeps those only for a model that was changed in place, not for one read from XMI.
 */
final class Printer {
    private static final Pattern BLANK = Pattern.compile("\\$([?!]?)(\\w+)");

    private final DevsFile file;
    private final Optional<EObject> before;
    private final OldText oldText;

    Printer(DevsFile file, Optional<DevsFile> before) {
        this.file = file;
        this.before = before.map(EObject.class::cast);
        this.oldText = new OldText(before);
    }

    String print() {
        String heading = oldText.takeFirstGap();
        return heading + (heading.isBlank() || heading.endsWith("\n") ? "" : "\n")
                + spell(file, before).strip() + "\n";
    }

    private String print(EObject element, Optional<EObject> old) {
        Optional<EObject> same = old.filter(known -> Likeness.SPELLING.holds(element, known));
        String text = same.map(oldText::take).orElseGet(() -> spell(element, old));
        return Precedence.needsParentheses(element)
                        && same.filter(oldText::isBracketed).isEmpty()
                ? "(" + text + ")"
                : text;
    }

    private String spell(EObject element, Optional<EObject> old) {
        StringBuilder text = new StringBuilder();
        for (String piece : Spellings.piecesOf(element)) {
            if (piece.startsWith("%")) {
                text.append(members(element, old, piece.substring(1).split(" ")));
            } else if (BLANK.matcher(piece)
                    .results()
                    .allMatch(blank ->
                            isSet(element, blank.group(2)) != blank.group(1).equals("!"))) {
                text.append(BLANK.matcher(piece)
                        .replaceAll(blank -> blank.group(1).isEmpty()
                                ? Matcher.quoteReplacement(value(element, old, blank.group(2)))
                                : ""));
            }
        }
        return old.map(oldText::takeComments).orElse("") + text;
    }

    private static boolean isSet(EObject element, String name) {
        EStructuralFeature feature = element.eClass().getEStructuralFeature(name);
        return feature.isMany() || element.eGet(feature) instanceof Boolean
                ? element.eIsSet(feature)
                : element.eGet(feature) != null;
    }

    private String value(EObject element, Optional<EObject> old, String name) {
        EStructuralFeature feature = element.eClass().getEStructuralFeature(name);
        if (feature instanceof EAttribute attribute) {
            return Words.attribute(element, attribute);
        }
        List<EObject> children = Features.elements(element, feature);
        if (!((EReference) feature).isContainment()) {
            return Words.reference(element, children.get(0), file);
        }
        Map<EObject, EObject> kin = Counterparts.of(children, childrenOf(old, feature));
        List<String> texts = new ArrayList<>();
        for (EObject child : children) {
            Optional<EObject> was = Optional.ofNullable(kin.get(child));
            String gap = was.flatMap(oldText::takeGapBefore)
                    .filter(found -> !found.isBlank() || found.contains("\n"))
                    .orElse("");
            texts.add(gap + print(child, was));
        }
        return String.join(element instanceof PartPath ? "." : ", ", texts);
    }

    /** A member of a block: new, kept, or only in the old text. */
    private record Member(Optional<EObject> now, Optional<EObject> old, int place) {}

    private String members(EObject element, Optional<EObject> old, String... features) {
        StringBuilder text = new StringBuilder();
        String separator = "";
        boolean lineIsClosed = false;
        boolean onOneLine = old.filter(known -> !(known instanceof DevsFile) && oldText.isOneLine(known))
                        .isPresent()
                && !(element instanceof Model);
        for (Member member : inOldOrder(element, old, features)) {
            if (member.now.isEmpty()) {
                String kept = oldText.discard(member.old.orElseThrow());
                text.append(lineIsClosed ? broken(kept) : kept);
                lineIsClosed |= !kept.isEmpty();
                continue;
            }
            EObject now = member.now.get();
            String gap = member.old
                    .flatMap(oldText::takeGapBefore)
                    .orElse(onOneLine ? " " : now instanceof Declaration ? "\n\n" : "\n");
            gap = lineIsClosed ? broken(gap) : gap;
            text.append(gap.contains("\n") ? gap : separator + " " + gap).append(print(now, member.old));
            String trailer = member.old.map(oldText::takeTrailer).orElse("");
            text.append(trailer);
            lineIsClosed = !trailer.isEmpty();
            separator = Spellings.separatorAfter(now);
        }
        String last = old.flatMap(oldText::takeLastGap).orElse("");
        boolean unbraced = element instanceof Phase phase && phase.getHandlers().isEmpty();
        return text + (lineIsClosed || text.indexOf("\n") >= 0 && !unbraced ? broken(last) : last);
    }

    private static String broken(String gap) {
        return gap.startsWith("\n") || gap.startsWith("\r") ? gap : "\n" + gap;
    }

    /** The model has a list for each kind of member, and only the old text knows how they were mingled. */
    private static List<Member> inOldOrder(EObject element, Optional<EObject> old, String... features) {
        List<Member> members = new ArrayList<>();
        int endOfLastKind = -1;
        for (String name : features) {
            EStructuralFeature feature = element.eClass().getEStructuralFeature(name);
            List<EObject> children = Features.elements(element, feature);
            List<EObject> before = childrenOf(old, feature);
            Map<EObject, EObject> kin = Counterparts.of(children, before);
            // Those that stay take the old places in their new order.
            Iterator<Integer> places =
                    kin.values().stream().map(OldText::startOf).sorted().iterator();
            int place = before.isEmpty() ? endOfLastKind : OldText.startOf(before.get(0));
            for (EObject child : children) {
                place = kin.containsKey(child) ? places.next() : place;
                members.add(new Member(Optional.of(child), Optional.ofNullable(kin.get(child)), place));
            }
            endOfLastKind = place;
            Sets.difference(new LinkedHashSet<>(before), new HashSet<>(kin.values()))
                    .forEach(gone ->
                            members.add(new Member(Optional.empty(), Optional.of(gone), OldText.startOf(gone))));
        }
        members.sort(Comparator.comparingInt(Member::place));
        return members;
    }

    private static List<EObject> childrenOf(Optional<EObject> old, EStructuralFeature feature) {
        return old.map(known -> Features.elements(known, feature)).orElse(List.of());
    }
}
