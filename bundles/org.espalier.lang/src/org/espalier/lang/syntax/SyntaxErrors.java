package org.espalier.lang.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;
import org.espalier.lang.lexing.Lexeme;
import org.espalier.lang.lexing.Scanner;
import org.espalier.lang.lexing.Terminal;
import org.espalier.lang.lexing.Vocabulary;

/**
 * The syntax errors of a loaded file, in a modeler's words. The parser decides only whether there are any; if so, the
 * text is read a second time to explain them.
 */
public final class SyntaxErrors {

    private SyntaxErrors() {}

    /** The errors in the order of the text; empty exactly when the text parses. */
    public static List<SyntaxError> of(XtextResource resource) {
        return resource instanceof SyntaxCheckedResource checked ? checked.syntaxErrors() : find(resource);
    }

    static List<SyntaxError> find(XtextResource resource) {
        IParseResult result = resource.getParseResult();
        if (result instanceof WholeTextParser.Refusal refusal) {
            return List.of(refusal.error());
        }
        if (result == null || !result.hasSyntaxErrors()) {
            return List.of();
        }
        Vocabulary vocabulary = resource.getResourceServiceProvider().get(Vocabulary.class);
        Outline outline = new Outline(Scanner.scan(result.getRootNode().getText(), vocabulary));
        List<SyntaxError> errors = badLiterals(outline);
        errors.addAll(
                new ErrorSearch(outline, vocabulary).errors(NodeModelUtils.getEntryParserRule(result.getRootNode())));
        if (errors.isEmpty()) {
            errors.add(ambiguity(outline, result));
        }
        errors.sort(Comparator.comparingInt(SyntaxError::offset));
        return List.copyOf(errors);
    }

    private static List<SyntaxError> badLiterals(Outline outline) {
        List<SyntaxError> errors = new ArrayList<>();
        for (int index = 0; index < outline.size(); index++) {
            Lexeme token = outline.token(index);
            if (token.terminal() == Terminal.STRING) {
                TextConverter.decode(
                        token.text(),
                        bad -> errors.add(new SyntaxError(token.offset() + bad.offset(), bad.length(), bad.message())));
            } else if (token.terminal() == Terminal.REAL) {
                RealConverter.rangeProblem(token.text())
                        .ifPresent(problem -> errors.add(
                                new SyntaxError(token.offset(), token.text().length(), problem)));
            }
        }
        return errors;
    }

    /** The last resort, should the grammar allow two readings and the parser commit to the one that fails. */
    private static SyntaxError ambiguity(Outline outline, IParseResult result) {
        int offset = 0;
        for (INode node : result.getSyntaxErrors()) {
            offset = offset == 0 ? node.getOffset() : offset;
        }
        int index = 0;
        while (index < outline.size() - 1 && outline.token(index).end() <= offset) {
            index++;
        }
        Lexeme found = outline.token(index);
        return new SyntaxError(
                found.offset(),
                found.text().length(),
                "did not expect " + ErrorWording.quote(found)
                        + " here; show where the part before it ends, with ';' or with parentheses");
    }
}
