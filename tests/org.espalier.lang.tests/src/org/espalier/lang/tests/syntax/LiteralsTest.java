package org.espalier.lang.tests.syntax;

import static org.espalier.lang.tests.syntax.Parsing.first;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigInteger;
import org.eclipse.xtext.conversion.IValueConverterService;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.expressions.IntLiteral;
import org.espalier.model.expressions.RealLiteral;
import org.espalier.model.expressions.TextLiteral;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LiteralsTest {

    @ParameterizedTest
    @CsvSource({"0, 0", "010, 10", "1_000, 1000", "9223372036854775808, 9223372036854775808"})
    void anIntegerIsExact(String literal, BigInteger value) {
        assertEquals(value, first(IntLiteral.class, "const a = " + literal).getValue());
    }

    @ParameterizedTest
    @CsvSource({"1.5e-3, 0.0015", "1_0.2_5, 10.25", "2E3, 2000", "0.0e-999, 0", "5e-324, 4.9e-324"})
    void aRealIsTheNearestDouble(String literal, double value) {
        assertEquals(value, first(RealLiteral.class, "const a = " + literal).getValue());
    }

    @Test
    void aTextLosesItsQuotesAndEscapes() {
        String literal = "\"\\n\\t\\r\\\"\\\\n\\u00e9f\"";
        assertEquals(
                "\n\t\r\"\\néf",
                first(TextLiteral.class, "const a = " + literal).getValue());
    }

    @Test
    void valuesAreWrittenAsLiterals() {
        IValueConverterService converters = Parsing.service(IValueConverterService.class);
        assertEquals("\"é\\n\\\"\\\\\\u0000\"", converters.toString("é\n\"\\\0", "STRING"));
        assertEquals("1.5e-9", converters.toString(1.5e-9, "REAL"));
        assertEquals("12", converters.toString(BigInteger.valueOf(12), "INT"));
    }

    @Test
    void aQualifiedNameLosesSpacesAndComments() {
        DevsFile file = first(DevsFile.class, "package /* c */ a .\u00a0/* d */ log // e\n.in\t. b");
        assertEquals("a.log.in.b", file.getPackageName());
    }
}
