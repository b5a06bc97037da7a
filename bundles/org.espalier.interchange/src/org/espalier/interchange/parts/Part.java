package org.espalier.interchange.parts;

import com.google.common.collect.Streams;
import com.google.common.graph.Traverser;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.espalier.lang.DevsStandaloneSetup;
import org.espalier.model.expressions.NamedElement;

/**
 * A piece of a model's text that is compared and merged as a unit. A file's parts form a tree that holds every
 * character: the text of a part with children is their texts and margins, one after the other.
 */
public final class Part {
    private final Stretch stretch;
    private final Margins margins;
    private final List<Part> children;
    private final Leaves leaves;

    private List<String> code;
    private List<String> content;
    private Identity identity;

    Part(Stretch stretch, Margins margins, List<Part> children, Leaves leaves) {
        this.stretch = stretch;
        this.margins = margins;
        this.children = children;
        this.leaves = leaves;
    }

    /** The tree of a file, or nothing if the text has a syntax error. */
    public static Optional<Part> parse(String text) {
        IParseResult result =
                DevsStandaloneSetup.injector().getInstance(IParser.class).parse(new StringReader(text));
        if (result.hasSyntaxErrors()) {
            return Optional.empty();
        }
        Stretch file = new StretchReader(result.getRootNode()).readFile(result.getRootASTElement(), text.length());
        return Optional.of(new MarginReader(new Leaves(result.getRootNode())).read(file, Margins.NONE));
    }

    public Role role() {
        return stretch.role();
    }

    public Origin origin() {
        return stretch.origin();
    }

    public Optional<EObject> element() {
        return origin().element();
    }

    public boolean isMember(Class<? extends EObject> type) {
        return role() == Role.MEMBER && element().filter(type::isInstance).isPresent();
    }

    /** Whether the one could be an edited form of the other. */
    public boolean isSameKind(Part other) {
        return role() == other.role()
                && origin().feature().equals(other.origin().feature())
                && element().map(EObject::eClass).equals(other.element().map(EObject::eClass));
    }

    public Optional<String> name() {
        return element().filter(NamedElement.class::isInstance).map(named -> ((NamedElement) named).getName());
    }

    public Identity identity() {
        if (identity == null) {
            identity = Identity.of(this);
        }
        return identity;
    }

    public Margins margins() {
        return margins;
    }

    public List<Part> children() {
        return children;
    }

    /** This part and all inside it. */
    public Stream<Part> tree() {
        return Streams.stream(Traverser.forTree(Part::children).depthFirstPreOrder(this));
    }

    /** The bracket that opens a group, or an empty text. */
    public String bracket() {
        boolean closed =
                role() == Role.GROUP && children.get(children.size() - 1).role() == Role.CLOSING;
        return closed && children.get(0).role() == Role.OPENING
                ? leaves.text(children.get(0).end() - 1, children.get(0).end())
                : "";
    }

    public int start() {
        return stretch.start();
    }

    public int end() {
        return stretch.end();
    }

    public String text() {
        return leaves.text(start(), end());
    }

    /** The tokens, without comments. */
    public List<String> code() {
        if (code == null) {
            code = leaves.code(start(), end());
        }
        return code;
    }

    /** The tokens and the comments among them: all but the layout. */
    public List<String> content() {
        if (content == null) {
            content = leaves.content(start(), end());
        }
        return content;
    }

    /** Whether only the layout differs, in the parts and in their margins. */
    public boolean saysTheSameAs(Part other) {
        return content().equals(other.content()) && margins.commentWords().equals(other.margins.commentWords());
    }

    /** The code on one line. */
    public String line() {
        return oneLine(start(), end());
    }

    public String lineUpTo(int offset) {
        return oneLine(start(), offset);
    }

    /** The code on one line, without the keywords that introduce it. */
    public String value() {
        return oneLine(stretch.valueStart(), end());
    }

    /** How many tokens come before the first name or literal. */
    public int leadingKeywords() {
        return (int) leaves().filter(Leaf::isCode)
                .takeWhile(leaf -> leaf.kind() == Leaf.Kind.SYNTAX)
                .count();
    }

    /** The comments between the tokens. */
    public List<String> comments() {
        return leaves().filter(leaf -> leaf.kind() == Leaf.Kind.COMMENT)
                .map(Leaf::essence)
                .toList();
    }

    /** The names and literals, or the words of a comment. */
    List<String> terms() {
        return role() == Role.COMMENT
                ? Margins.words(text())
                : leaves().filter(leaf -> leaf.kind() == Leaf.Kind.TERM)
                        .map(Leaf::text)
                        .toList();
    }

    private Stream<Leaf> leaves() {
        return leaves.between(start(), end()).stream();
    }

    private String oneLine(int from, int to) {
        StringBuilder line = new StringBuilder();
        int previousEnd = from;
        for (Leaf leaf : leaves.between(from, to)) {
            if (leaf.isCode()) {
                line.append(leaf.offset() > previousEnd ? " " : "").append(leaf.text());
                previousEnd = leaf.end();
            }
        }
        return line.toString();
    }
}
