package org.espalier.lang.syntax;

import com.google.common.base.Throwables;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CharStream;
import org.eclipse.emf.common.util.TreeIterator;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.impl.NodeModelBuilder;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.ParseException;
import org.eclipse.xtext.parser.ParseResult;
import org.espalier.lang.parser.antlr.DevsParser;
import org.espalier.model.NestedElement;

/** The generated parser, always run over the whole text. It refuses what later stages have no room for. */
public final class WholeTextParser extends DevsParser {
    private static final int MOST_MILLION_CHARACTERS = 8;

    /** Each operator of a chain such as {@code a + b + c} is a level, and all later stages recurse over them. */
    private static final int DEEPEST = 10_000;

    /** No element is more levels than this from a shortcut to the top. */
    private static final int LEVELS_PER_SHORTCUT = 16;

    private static final String TOO_DEEP = "expressions and statements may nest at most " + DEEPEST
            + " deep, and each link of a chain counts; split this into named parts";

    /** Stands for a text that is past a limit, and declares nothing. */
    static final class Refusal extends ParseResult {
        private final SyntaxError error;

        private Refusal(IParseResult standIn, SyntaxError error) {
            super(standIn.getRootASTElement(), standIn.getRootNode(), true);
            this.error = error;
        }

        SyntaxError error() {
            return error;
        }
    }

    @Override
    protected IParseResult doParse(String rule, CharStream in, NodeModelBuilder builder, int lookAhead) {
        return DeepStack.call(() -> parseWithinLimits(rule, in, builder, lookAhead));
    }

    @Override
    protected NodeModelBuilder createNodeModelBuilder() {
        return new RootedNodes();
    }

    /** How a token is scanned can depend on its neighbours, so an edited region cannot be parsed on its own. */
    @Override
    protected boolean isReparseSupported() {
        return false;
    }

    private IParseResult parseWithinLimits(String rule, CharStream in, NodeModelBuilder builder, int lookAhead) {
        if (in.size() > MOST_MILLION_CHARACTERS * 1_000_000) {
            return refuse(
                    rule,
                    in,
                    0,
                    "a file may have at most " + MOST_MILLION_CHARACTERS + " million characters; split it");
        }
        try {
            IParseResult result = super.doParse(rule, in, builder, lookAhead);
            return Optional.ofNullable(result.getRootASTElement())
                    .flatMap(WholeTextParser::survey)
                    .map(element ->
                            refuse(rule, in, NodeModelUtils.getNode(element).getTotalOffset(), TOO_DEEP))
                    .orElse(result);
        } catch (ParseException e) {
            // A long chain without brackets, such as one of signs, exhausts the parser itself.
            if (Throwables.getRootCause(e) instanceof StackOverflowError) {
                return refuse(rule, in, 0, TOO_DEEP);
            }
            throw e;
        }
    }

    /** Blanks stand in for the text, so that its lines and offsets stay. */
    private IParseResult refuse(String rule, CharStream in, int offset, String reason) {
        char[] blanks = in.substring(0, in.size() - 1).toCharArray();
        for (int i = 0; i < blanks.length; i++) {
            blanks[i] = blanks[i] == '\n' || blanks[i] == '\r' ? blanks[i] : ' ';
        }
        int start = offset;
        while (start < blanks.length - 1
                && Character.isWhitespace(in.substring(start, start).charAt(0))) {
            start++;
        }
        return new Refusal(
                super.doParse(rule, new ANTLRStringStream(blanks, blanks.length), createNodeModelBuilder(), 0),
                new SyntaxError(start, 1, reason));
    }

    /** Gives deep elements their shortcuts, and finds the first that is too deep. */
    private static Optional<EObject> survey(EObject root) {
        Deque<EObject> path = new ArrayDeque<>(List.of(root));
        for (TreeIterator<EObject> all = root.eAllContents(); all.hasNext(); ) {
            EObject element = all.next();
            while (path.peek() != element.eContainer()) {
                path.pop();
            }
            path.push(element);
            if (path.size() > DEEPEST) {
                return Optional.of(element);
            }
            if (path.size() % LEVELS_PER_SHORTCUT == 0 && element instanceof NestedElement nested) {
                nested.makeShortcut();
            }
        }
        return Optional.empty();
    }
}
