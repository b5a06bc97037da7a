package org.espalier.interchange.parts;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.nodemodel.ICompositeNode;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/**
 * Divides a parsed file into members, clauses and groups. It goes by brackets and by the features that the grammar
 * assigns, so a new rule needs no new code.
 */
final class StretchReader {
    private static final Map<String, String> BRACKETS = Map.of("{", "}", "(", ")", "[", "]", "<", ">");

    private final List<ILeafNode> tokens = new ArrayList<>();
    private final int[] offsets;

    /** A value of a feature, which ends before the token {@code to}, or one token of the syntax around the values. */
    private record Atom(Origin origin, int from, int to) {
        boolean isValue() {
            return origin.feature().isPresent();
        }

        boolean isOneOfMany() {
            return origin.feature().filter(EStructuralFeature::isMany).isPresent();
        }
    }

    StretchReader(ICompositeNode root) {
        for (ILeafNode leaf : root.getLeafNodes()) {
            if (!leaf.isHidden() && leaf.getTotalLength() > 0) {
                tokens.add(leaf);
            }
        }
        offsets = tokens.stream().mapToInt(INode::getTotalOffset).toArray();
    }

    Stretch readFile(EObject file, int length) {
        Origin origin = Origin.syntaxOf(file);
        List<Stretch> children = read(atoms(file, 0, tokens.size()), true);
        children.add(Stretch.plain(Role.CLOSING, origin, length, length));
        return new Stretch(Role.GROUP, origin, 0, 0, length, length, children);
    }

    private List<Stretch> read(List<Atom> atoms, boolean inGroup) {
        List<Stretch> stretches = new ArrayList<>();
        int lead = 0;
        for (int index = 0; index < atoms.size(); index++) {
            Atom atom = atoms.get(index);
            int closing = closingBracket(atoms, index);
            if (inGroup && index == lead && index > 0 && (is(atom, ",") || is(atom, ";"))) {
                stretches.add(stretches.remove(stretches.size() - 1).separatedUpTo(end(atom)));
            } else if (closing > index) {
                stretches.add(bracketed(atoms.subList(lead, index + 1), atoms.subList(index + 1, closing + 1)));
                index = closing;
            } else if (atom.isOneOfMany() && !inGroup) {
                int last = lastOfList(atoms, index);
                stretches.add(list(atoms.subList(lead, index), atoms.subList(index, last + 1)));
                index = last;
            } else if (atom.isValue()) {
                stretches.add(value(atoms.subList(lead, index), atom));
            } else if (index == atoms.size() - 1) {
                stretches.add(syntax(Role.CLAUSE, atoms.subList(lead, index + 1)));
            } else {
                continue;
            }
            lead = index + 1;
        }
        return stretches;
    }

    private Stretch bracketed(List<Atom> opening, List<Atom> rest) {
        int last = rest.size() - 1;
        List<Stretch> children = read(rest.subList(0, last), true);
        children.add(0, syntax(Role.OPENING, opening));
        children.add(syntax(Role.CLOSING, rest.subList(last, last + 1)));
        return composite(Role.GROUP, opening.get(0).origin(), start(opening.get(opening.size() - 1)), children);
    }

    private Stretch list(List<Atom> keywords, List<Atom> members) {
        Origin first = members.get(0).origin();
        Origin origin = new Origin(first.owner(), first.feature(), Optional.empty());
        return composite(Role.GROUP, origin, start(members.get(0)), introduced(keywords, read(members, true)));
    }

    private Stretch value(List<Atom> keywords, Atom atom) {
        Role role = atom.isOneOfMany() ? Role.MEMBER : Role.CLAUSE;
        Optional<EObject> divisible = atom.origin().element().filter(Granularity::isDivisible);
        if (divisible.isPresent()) {
            List<Stretch> inside = read(atoms(divisible.get(), atom.from(), atom.to()), false);
            return composite(role, atom.origin(), start(atom), introduced(keywords, inside));
        }
        int start = start(keywords.isEmpty() ? atom : keywords.get(0));
        return new Stretch(role, atom.origin(), start, start(atom), end(atom), end(atom), List.of());
    }

    private List<Stretch> introduced(List<Atom> keywords, List<Stretch> stretches) {
        if (!keywords.isEmpty()) {
            stretches.add(0, syntax(Role.OPENING, keywords));
        }
        return stretches;
    }

    private static Stretch composite(Role role, Origin origin, int valueStart, List<Stretch> children) {
        int end = children.get(children.size() - 1).end();
        return new Stretch(role, origin, children.get(0).start(), valueStart, end, end, children);
    }

    private Stretch syntax(Role role, List<Atom> atoms) {
        return Stretch.plain(role, atoms.get(0).origin(), start(atoms.get(0)), end(atoms.get(atoms.size() - 1)));
    }

    private int lastOfList(List<Atom> atoms, int first) {
        Optional<EStructuralFeature> feature = atoms.get(first).origin().feature();
        int last = first;
        while (last + 2 < atoms.size()
                && is(atoms.get(last + 1), ",")
                && atoms.get(last + 2).origin().feature().equals(feature)) {
            last += 2;
        }
        return last;
    }

    /** The index of the bracket that closes the atom at an index, or -1 if that opens nothing. */
    private int closingBracket(List<Atom> atoms, int opening) {
        String opener = tokens.get(atoms.get(opening).from()).getText();
        if (atoms.get(opening).isValue() || !BRACKETS.containsKey(opener)) {
            return -1;
        }
        int depth = 0;
        for (int index = opening; index < atoms.size(); index++) {
            depth += is(atoms.get(index), opener) ? 1 : 0;
            depth -= is(atoms.get(index), BRACKETS.get(opener)) ? 1 : 0;
            if (depth == 0) {
                return index;
            }
        }
        return -1;
    }

    private List<Atom> atoms(EObject owner, int from, int to) {
        Map<Integer, Atom> contained = new HashMap<>();
        for (EObject child : owner.eContents()) {
            Atom atom = atom(Origin.of(child), NodeModelUtils.findActualNodeFor(child));
            contained.put(atom.from(), atom);
        }
        INode ownerNode = NodeModelUtils.findActualNodeFor(owner);
        List<Atom> atoms = new ArrayList<>();
        int index = from;
        while (index < to) {
            Atom child = contained.get(index);
            Atom atom = child != null && child.to() > index ? child : ownAtom(owner, ownerNode, index);
            atoms.add(atom);
            index = atom.to();
        }
        return atoms;
    }

    /** An attribute's value, a reference, or a token of the syntax. */
    private Atom ownAtom(EObject owner, INode ownerNode, int index) {
        INode node = tokens.get(index);
        boolean bracket = BRACKETS.containsKey(node.getText());
        for (; !bracket && node != null && node != ownerNode; node = node.getParent()) {
            Assignment assignment = GrammarUtil.containingAssignment(node.getGrammarElement());
            EStructuralFeature feature =
                    assignment == null ? null : owner.eClass().getEStructuralFeature(assignment.getFeature());
            if (feature != null && indexAt(node.getOffset()) == index) {
                return atom(new Origin(owner, Optional.of(feature), Optional.empty()), node);
            }
        }
        return new Atom(Origin.syntaxOf(owner), index, index + 1);
    }

    private Atom atom(Origin origin, INode node) {
        return new Atom(origin, indexAt(node.getTotalOffset()), indexAt(node.getTotalEndOffset()));
    }

    /** The first token at or after an offset. */
    private int indexAt(int offset) {
        return ByOffset.indexAt(offsets, offset);
    }

    private boolean is(Atom atom, String syntax) {
        return !atom.isValue() && tokens.get(atom.from()).getText().equals(syntax);
    }

    private int start(Atom atom) {
        return offsets[atom.from()];
    }

    private int end(Atom atom) {
        return tokens.get(atom.to() - 1).getTotalEndOffset();
    }
}
