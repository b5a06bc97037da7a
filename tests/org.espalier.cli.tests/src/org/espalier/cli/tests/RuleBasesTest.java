package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Fuzzy rule bases from the outside. Their arithmetic is tested in tests/library. */
class RuleBasesTest {
    @TempDir
    Path folder;

    @Test
    void checkExplainsEachMistake() {
        Cli checked = Project.of(folder, """
                fuzzy F {
                  input x { low: Triangle(2, 1, 3), low: Singleton(0) }
                  input y default 0 { high: 3 }
                  output z { big: Singleton(1) }
                  output idle from 2 to 1 by middle default 0 { }
                  if x is lwo then z is big
                  if w is low then z is big
                  if z is big then x is low
                  if y is high then z is not big
                  if y is high then z is big, z is big with 2
                  use product for and; use minimum for and
                  atomic; atomic when 1
                }
                fuzzy Empty { }
                fuzzy G { input a { t: Singleton(0) } input b { } output c default 0 { t: Singleton(0) } if a is t then c is t }
                """).execute("check");
        for (String expected : List.of(
                "2:18: error: the corners of 'low' must go from left to right",
                "2:37: error: the term 'low' is already declared",
                "3:19: error: only an output has a range, a method and a default",
                "3:29: error: a term must be Membership",
                "4:10: error: 'z' needs a value for when no rule fires",
                "5:25: error: the range ends before it begins",
                "5:30: error: unknown name 'middle'",
                "6:11: error: 'x' has no term 'lwo'; did you mean 'low'?",
                "7:6: error: unknown input or output 'w'",
                "8:6: error: 'z' is an output, and only inputs can stand before 'then'",
                "8:20: error: 'x' is an input, and only outputs can stand after 'then'",
                "9:21: error: a conclusion cannot have 'not'",
                "10:31: error: this rule already concludes on 'z'",
                "10:45: error: a weight must be from 0 to 1",
                "11:24: error: the operator for 'and' is chosen twice",
                "12:11: error: 'atomic' is stated twice",
                "12:23: error: the condition must be bool",
                "14:7: error: 'Empty' needs a rule",
                "15:45: warning: no rule names 'b'")) {
            assertTrue(checked.err().contains("m.devs:" + expected), () -> expected + " is not in\n" + checked.err());
        }
    }

    @Test
    void aRuleBecomesAComponentForEachOfItsWords() {
        Project project = Project.of(folder, """
                fuzzy M(fast: bool = false) {
                  atomic when fast
                  input x { A: RightShoulder(0, 4) }
                  input y { B: RightShoulder(0, 4) }
                  output z default 0 { C: Triangle(1, 2, 3) }
                  if x is A or y is B then z is C
                }
                """);
        project.write("in.csv", "time,port,value\n1,x,1\n1,y,3\n");
        assertEquals(
                List.of("time,port,value", "1,z,2"), project.lines("run --model M --input @in.csv --trace @t.trace"));
        for (String sent : List.of(
                "premise.left.antecedent\",\"port\":\"out\",\"value\":0.25",
                "premise.right.antecedent\",\"port\":\"out\",\"value\":0.75",
                "premise.connective\",\"port\":\"out\",\"value\":0.75",
                "consequent[0]\",\"port\":\"out\"")) {
            assertTrue(project.read("t.trace").contains("M.inference.rule[1]." + sent), sent);
        }
        assertEquals(1, project.execute("run --model M --set fast=true --stats").stat("atomics"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void numbersThatAreNotWrittenOutAreCheckedAtTheStart(boolean fast) {
        Cli.run("""
                fuzzy M(fast: bool, peak: real = 5) {
                  atomic when fast
                  input x { t: Triangle(0, peak, 2) }
                  output y default 0 { t: Singleton(0) }
                  if x is t then y is t
                }
                """, "--set", "fast=" + fast)
                .assertFails(3, "Triangle(left=0, peak=5, right=2) is no membership function");
    }

    @Test
    void aRuleBaseMayBeLargerThanAJavaMethod() {
        Project project = Project.of(
                folder,
                "fuzzy M { atomic input x { t: Gaussian(0, 1) } output y default 0 { t: Singleton(7) }"
                        + " if x is t and x is t or x is not t then y is t".repeat(700) + " }");
        project.write("in.csv", "time,port,value\n1,x,0\n");
        assertEquals(List.of("time,port,value", "1,y,7"), project.lines("run --model M --input @in.csv"));
    }

    @Test
    void itsKeywordsAreStillNames() {
        assertEquals(List.of("3"), Cli.run("""
                record fuzzy(is: int, with: int, default: int)
                function use(activation: int, accumulation: int): int = fuzzy(1, activation, accumulation).default
                coupled M { log use(2, 3) }
                """).logged());
    }
}
