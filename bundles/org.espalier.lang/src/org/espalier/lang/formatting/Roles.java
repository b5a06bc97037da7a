package org.espalier.lang.formatting;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EnumLiteralDeclaration;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.espalier.lang.syntax.Blocks;
import org.espalier.model.expressions.ExpressionsPackage;

/** Reads a token's role from the grammar element that matched it. */
final class Roles {

    private Roles() {}

    static Role of(EObject grammarElement) {
        if (grammarElement instanceof EnumLiteralDeclaration literal) {
            return ofLiteral(literal);
        }
        if (grammarElement instanceof Keyword keyword
                && !GrammarUtil.isDatatypeRule(GrammarUtil.containingRule(keyword))) {
            return isWord(keyword) ? ofWord(keyword) : ofSymbol(keyword);
        }
        return grammarElement instanceof Keyword keyword && !isWord(keyword) ? Role.DOT : Role.OPERAND;
    }

    private static Role ofLiteral(EnumLiteralDeclaration literal) {
        EObject type = literal.getEnumLiteral().getEEnum();
        boolean word = isWord(literal.getLiteral());
        if (type == ExpressionsPackage.Literals.UNARY_OPERATOR) {
            return word ? Role.WORD : Role.SIGN;
        }
        return word && type != ExpressionsPackage.Literals.BINARY_OPERATOR ? Role.WORD : Role.INFIX;
    }

    private static Role ofWord(Keyword keyword) {
        return switch (keyword.getValue()) {
            case "true", "false" -> Role.OPERAND;
            case "then" -> Role.INFIX;
            case "else" -> isInExpression(keyword) ? Role.INFIX : Role.BLOCK_ELSE;
            default -> Role.WORD;
        };
    }

    private static Role ofSymbol(Keyword keyword) {
        return switch (keyword.getValue()) {
            case "(", "[" -> Role.OPEN;
            case ")", "]" -> Role.CLOSE;
            case "{" -> Blocks.opensBlock(keyword) ? Role.BLOCK_OPEN : Role.OPEN;
            case "}" -> closesBlock(keyword) ? Role.BLOCK_CLOSE : Role.CLOSE;
            case "<" -> Role.TYPE_OPEN;
            case ">" -> Role.TYPE_CLOSE;
            case "..", "..<" -> Role.RANGE;
            case "." -> Role.DOT;
            case "," -> Role.COMMA;
            case ";" -> Role.SEMICOLON;
            case ":" -> Role.COLON;
            case "?" -> Role.SUFFIX;
            case "*" -> Role.OPERAND;
            default -> Role.INFIX;
        };
    }

    private static boolean closesBlock(Keyword brace) {
        return brace.eContainer().eContents().stream().anyMatch(Blocks::opensBlock);
    }

    private static boolean isInExpression(Keyword keyword) {
        return GrammarUtil.containingRule(keyword).getType().getClassifier() == ExpressionsPackage.Literals.EXPRESSION;
    }

    private static boolean isWord(Keyword keyword) {
        return Character.isLetter(keyword.getValue().charAt(0));
    }
}
