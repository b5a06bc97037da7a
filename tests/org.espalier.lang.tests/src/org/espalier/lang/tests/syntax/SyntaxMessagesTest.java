package org.espalier.lang.tests.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextSyntaxDiagnostic;
import org.espalier.lang.syntax.SyntaxError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In the tables, ⟦ and ⟧ enclose the text that must be marked, and ¶ is a line break. */
class SyntaxMessagesTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            record R(x ⟦int⟧)            | ':' after the parameter's name, but found 'int'
            record R(x: int ⟦y⟧: int)    | ',' or ')', but found 'y'
            record R(x: ⟦3⟧)             | a type after ':', but found '3'
            record ⟦(⟧x: int)            | a name after 'record', but found '('
            const a: List<int ⟦=⟧ []     | ',' or '>', but found '='
            const a = 1 + ⟦*⟧ 2          | an expression after '+', but found '*'
            const a = b < ⟦)⟧            | an expression after '<', but found ')'
            const a = f(b ⟦c⟧)           | ',' or ')', but found 'c'
            const a = [b < c ⟦"d"⟧]      | ',' or ']', but found the text "d"
            const a = 1 ⟦2⟧              | an operator or the end of the line, but found '2'
            const a ⟦=⟧                  | an expression after '=', but found the end of the file
            const a ⟦=⟧¶const b = 1      | an expression after '=', but found 'const'
            const a = f(⟦1⟧¶const b = 1  | ',' or ')' after '1', but found 'const'
            const a = if b then ⟦c⟧      | 'else' after 'c', but found the end of the file
            const a = match b { ⟦1⟧ }    | 'case', 'else' or '}', but found '1'
            ⟦atomc⟧ A {¶  input a¶}      | a declaration, but found 'atomc'
            const a = 1¶⟦}⟧              | a declaration, but found '}'
            enum E { a, ⟦1⟧ }            | a case or '}', but found '1'
            function f { ⟦3⟧ }           | a statement or '}', but found '3'
            function f { return ⟦}⟧      | an expression after 'return', but found '}'
            function f { goto p after ⟦}⟧ | an expression after 'after', but found '}'
            function f { for x ⟦of⟧ y {} } | 'in', but found 'of'
            function f {¶  ⟦state⟧ x: int¶} | a statement or '}', but found 'state'
            atomic A { ⟦let⟧ x = 1 }     | a port, a state variable, a phase, a handler or '}', but found 'let'
            atomic A { state x ⟦int⟧ }   | ':', '=' or the end of the line, but found 'int'
            atomic A { confluent ⟦first⟧ } | 'internal', 'external' or '{' after 'confluent', but found 'first'
            coupled C { ⟦phase⟧ p }      | a port, a component, a coupling or '}', but found 'phase'
            coupled C { connect a.b ⟦=>⟧ c } | '(' or '->', but found '=>'
            const a = ⟦\u200b⟧1          | an expression after '=', but found the invisible character U+200B
            atomic A {¶  input ⟦a⟧       | '}' to close the '{' on line 1, but found the end of the file
            atomic A {¶⟦atomic⟧ B {}     | '}' to close the '{' on line 1, but found 'atomic'
            function f {¶⟦atomic⟧ B {}   | '}' to close the '{' on line 1, but found 'atomic'
            """)
    void saysWhatWasExpectedAndFound(String marked, String message) {
        assertEquals("expected " + message, onlyError(marked).message());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '¦', quoteCharacter = '`', textBlock = """
            if a ⟦&&⟧ b {}             ¦ write 'and' instead
            x = a ⟦||⟧ b               ¦ write 'or' instead
            if ⟦!⟧a {}                 ¦ write 'not' instead
            if a ⟦=⟧ 1 {}              ¦ write '==' to compare
            while (a ⟦=⟧ 1) {}         ¦ write '==' to compare
            x⟦++⟧                      ¦ write '+= 1' instead
            y = x⟦++⟧                  ¦ write '+= 1' instead
            x⟦--⟧                      ¦ write '-= 1' instead
            log ⟦'⟧a'                  ¦ straight double quotes, as in "text"
            log ⟦“⟧a”                  ¦ straight double quotes, as in "text"
            ⟦#⟧ it's a note            ¦ a comment begins with '//'
            x = 2 ⟦×⟧ 3                ¦ write '*' instead
            x = if c ⟦{⟧ 1 } else { 2 } ¦ write 'if condition then a else b'
            x = c ⟦?⟧ 1 : 2            ¦ write 'if condition then a else b'
            x = ⟦.⟧5                   ¦ as in '0.5' and '2.0'
            if a {} elif b ⟦{⟧} else {} ¦ write 'else if' instead of 'elif'
            let ⟦match⟧ = 1            ¦ 'match' is a reserved word and cannot be a name
            while ⟦=⟧ 1                ¦ 'while' is a reserved word and cannot be a name
            log ⟦"abc⟧                 ¦ this text is not closed; expected '"' before the end of the line
            ⟦/*⟧ abc                   ¦ this comment is not closed; expected '*/' before the end of the file
            log "C:⟦\\d⟧ata"           ¦ and \\\\ for a backslash
            log "a⟦\\u12⟧x"            ¦ as in '\\u00e9'
            x = ⟦1e999⟧                ¦ the largest is about 1.8e308
            x = ⟦1e-999⟧               ¦ the smallest above zero is about 4.9e-324
            """)
    void saysHowToMendAStatement(String marked, String advice) {
        String message = onlyError("function f {¶  " + marked + "¶}¶").message();
        assertTrue(message.endsWith(advice), message);
    }

    @Test
    void explainsALateImport() {
        assertTrue(onlyError("const a = 1¶⟦import⟧ b.C").message().contains("then its imports"));
    }

    @Test
    void endlessNestingIsAnErrorAndNoCrash() {
        String marked = "const a = " + "(".repeat(100) + "⟦(⟧" + "(".repeat(5000) + "1" + ")".repeat(5101);
        assertEquals("brackets may nest at most 100 deep", onlyError(marked).message());
    }

    @Test
    void errorsAreTheResourcesDiagnosticsAndFollowEdits() {
        XtextResource resource = Parsing.load("// é\r\nrecord R(x int)");
        assertEquals(1, resource.getErrors().size());
        Resource.Diagnostic only = resource.getErrors().get(0);
        XtextSyntaxDiagnostic error = (XtextSyntaxDiagnostic) only;
        assertEquals("expected ':' after the parameter's name, but found 'int'", error.getMessage());
        assertEquals(List.of(17, 3), List.of(error.getOffset(), error.getLength()));
        assertEquals(
                List.of(2, 12, 2, 15),
                List.of(error.getLine(), error.getColumn(), error.getLineEnd(), error.getColumnEnd()));

        resource.update(16, 0, ":");
        assertEquals(List.of(), resource.getErrors());
    }

    private static SyntaxError onlyError(String marked) {
        List<SyntaxError> errors = Parsing.errors(marked.replaceAll("[⟦⟧]", "").replace('¶', '\n'));
        assertEquals(1, errors.size(), errors::toString);
        SyntaxError error = errors.get(0);
        assertEquals(
                List.of(marked.indexOf('⟦'), marked.indexOf('⟧') - 1),
                List.of(error.offset(), error.offset() + error.length()),
                error::toString);
        return error;
    }
}
