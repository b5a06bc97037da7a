package org.espalier.lang.lexing;

import java.io.StringReader;
import java.util.BitSet;
import java.util.List;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.espalier.lang.DevsStandaloneSetup;
import org.espalier.lang.lexing.Token.Kind;

/** Classifies text for an editor. The tokens cover the whole text, in order, whatever errors it has. */
public final class Tokens {

    private Tokens() {}

    /** Classifies by scanning alone, which is quick but takes a soft keyword for a keyword wherever it stands. */
    public static List<Token> of(String text) {
        Vocabulary vocabulary = DevsStandaloneSetup.injector().getInstance(Vocabulary.class);
        return Scanner.scan(text, vocabulary).stream()
                .map(lexeme -> new Token(
                        lexeme.terminal().kind(), lexeme.offset(), lexeme.text().length()))
                .toList();
    }

    /** The same tokens, except that a soft keyword which the parser reads as a name is a {@link Kind#NAME}. */
    public static List<Token> parsed(String text) {
        IParseResult result =
                DevsStandaloneSetup.injector().getInstance(IParser.class).parse(new StringReader(text));
        BitSet inNames = new BitSet();
        for (ILeafNode leaf : result.getRootNode().getLeafNodes()) {
            // The only datatype rules are those for names.
            if (leaf.getGrammarElement() instanceof Keyword keyword
                    && GrammarUtil.isDatatypeRule(GrammarUtil.containingRule(keyword))) {
                inNames.set(leaf.getTotalOffset());
            }
        }
        return of(text).stream()
                .map(token -> token.kind() == Kind.KEYWORD && inNames.get(token.offset())
                        ? new Token(Kind.NAME, token.offset(), token.length())
                        : token)
                .toList();
    }
}
