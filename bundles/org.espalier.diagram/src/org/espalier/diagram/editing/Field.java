package org.espalier.diagram.editing;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EObject;
import org.espalier.lang.ide.launching.ParsedText;
import org.espalier.lang.ide.names.Renaming;
import org.espalier.lang.ide.names.Symbol;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.Range;
import org.espalier.lang.ide.text.ScannedText;
import org.espalier.model.expressions.NamedElement;

/** A property, and how the text takes another value for it. */
record Field(Property property, Setter setter) {
    private static final String YES = "yes";
    private static final List<String> SWITCH = List.of("no", YES);

    /** Adds the edits for a value that has no space at its ends. */
    interface Setter {
        void set(String value, Rewrite rewrite);
    }

    static Field of(Property.Key key, String value, Setter setter) {
        return new Field(new Property(key, value, List.of()), setter);
    }

    static Field choice(Property.Key key, String value, List<String> options, Setter setter) {
        return new Field(new Property(key, value, options), setter);
    }

    static Field yesOrNo(Property.Key key, boolean value, BiConsumer<Boolean, Rewrite> setter) {
        return choice(
                key, SWITCH.get(value ? 1 : 0), SWITCH, (next, rewrite) -> setter.accept(next.equals(YES), rewrite));
    }

    static Field name(Property.Key key, NamedElement element) {
        return of(key, element.getName(), (name, rewrite) -> {
            Renaming renaming = Renaming.of(rewrite.base(), Symbol.of(rewrite.base(), element), name);
            renaming.objection().ifPresent(objection -> {
                throw new Refusal(objection);
            });
            renaming.edits().forEach(rewrite::addAll);
        });
    }

    /** A part that cannot be left out. */
    static Field required(Property.Key key, EObject part, Syntax syntax) {
        return of(
                key,
                ParsedText.textOf(part).orElseThrow(),
                (value, rewrite) -> rewrite.replace(part, Spans.of(part), syntax.require(value)));
    }

    /**
     * A part behind a keyword or a symbol, such as {@code after 3}. The two come and go together.
     *
     * @param lead what goes before a new value, with its spaces
     * @param part null where it was left out
     * @param anchor where it would go
     */
    static Field clause(Property.Key key, EObject owner, String lead, EObject part, int anchor, Syntax syntax) {
        return of(key, ParsedText.textOf(part).orElse(""), (value, rewrite) -> {
            if (part == null) {
                rewrite.add(owner, Edit.insert(anchor, lead + syntax.require(value)));
            } else if (value.isEmpty()) {
                ScannedText text = rewrite.textOf(owner);
                int keyword = text.before(Spans.of(part).start()).orElseThrow().offset();
                rewrite.replace(
                        owner,
                        new Range(
                                text.before(keyword).orElseThrow().end(),
                                Spans.of(part).end()),
                        "");
            } else {
                rewrite.replace(owner, Spans.of(part), syntax.require(value));
            }
        });
    }

    /**
     * A part in a pair of its owner's brackets, which go when it is empty.
     *
     * @param pair such as {@code "[]"}
     */
    static Field bracketed(Property.Key key, EObject owner, String pair, int anchor, Syntax syntax) {
        String open = pair.substring(0, 1);
        String close = pair.substring(1);
        Optional<Range> brackets = Spans.brackets(owner, open, close);
        return of(
                key,
                brackets.map(range -> Spans.tokens(owner, Spans.inner(range))).orElse(""),
                (value, rewrite) -> rewrite.replace(
                        owner,
                        brackets.orElse(Range.at(anchor)),
                        value.isEmpty() ? "" : open + syntax.require(value) + close));
    }

    /** The word {@code optional} at the start of a member. */
    static Field optional(EObject member, boolean isOptional) {
        return yesOrNo(Property.Key.OPTIONAL, isOptional, (wanted, rewrite) -> {
            int start = Spans.of(member).start();
            int end = wanted
                    ? start
                    : rewrite.textOf(member).from(start + 1).orElseThrow().offset();
            rewrite.replace(member, new Range(start, end), wanted ? "optional " : "");
        });
    }
}
