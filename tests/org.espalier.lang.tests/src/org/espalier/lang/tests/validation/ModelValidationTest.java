package org.espalier.lang.tests.validation;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelValidationTest {
    private static final String PARTS = """

            atomic Relay<T> { input in: T; output out: T }
            atomic Source { output out: int; output tick }
            atomic Sink { input in: int }
            """;

    private static String atomic(String members) {
        return "atomic A(p: int = 1) { input in: int; input go; output out: int; output done; "
                + "state n = 0; state xs: List<int>; " + members + " }";
    }

    private static String coupled(String members) {
        return "coupled C(n: int = 2) { " + members + " }" + PARTS;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            phase a after 1 { output { «n» = 1 } }               | 'output' cannot change the state variable 'n'
            phase a after 1 { output { send out(«xs».removeFirst()) } } | 'output' cannot change
            phase a after 1 { output { «xs[0]» += 1 } }          | 'output' cannot change
            phase a after 1 { output { «goto» a } }              | 'output' cannot change the phase
            phase a after «xs».removeFirst()                     | only the body of a transition
            on in(x) when «xs».remove(x) { }                     | only the body of a transition
            phase a after 1 { internal { «send» out(1) } }       | only 'output' can send
            phase a after 1 { output { send «in»(1) } }          | 'in' is an input
            phase a after 1 { output { send «out» } }            | 'out' carries int, so it needs a value
            phase a after 1 { output { send done(«1») } }        | carries signals without a value
            phase a after 1 { output { send out(«"a"») } }       | a message on 'out' must be int
            phase a after 1 { output { send «ott»(1) } }         | A has no port 'ott'; did you mean 'out'?
            phase a after «"soon"»                               | a delay must be real
            phase busy { on go { goto «bussy» } }                | A has no phase 'bussy'; did you mean 'busy'?
            on «out»(x) { }                                      | 'out' is an output
            on go(«x») { }                                       | carries signals without a value
            on in(x) when «x» { }                                | a guard must be bool
            on in(x) { }; «on» in(y) when y > 0 { }              | never runs
            on go { «p» = 2 }                                    | is a parameter
            on go { n = «in».size() }                            | a port is read in 'on in(x)' or 'external'
            on go { «return» 1 }                                 | only a function can return
            external { «in».clear() }                            | cannot change
            external { }; «external» { }                         | already has a handler of this kind
            phase a { «start» { } }                              | belongs to the model
            phase a; phase «a»                                   | the phase 'a' is already declared
            output «in»: int                                     | the port 'in' is already declared
            state «p» = 1                                        | 'p' is already declared
            state «m» = m + 1                                    | depends on itself
            state «m»                                            | needs a type or a first value
            """)
    void rejectsInAtomic(String members, String message) {
        Marked.assertError(atomic(members), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            component a: Sink; component b: Sink; connect «a.in» -> b.in       | wrong direction: 'a.in' is an input
            component a: Source; component b: Source; connect a.out -> «b.out» | wrong direction: 'b.out' is an output
            output o: int; component a: Sink; connect «o» -> a.in              | 'o' is this model's output
            input i: int; component a: Source; connect a.out -> «i»            | 'i' is this model's input
            component a: Relay<int>; connect a.out -> «a.in»                   | 'a' cannot be coupled to itself
            component a[i in 0..1]: Relay<int>; connect a[n].out -> «a[n].in»  | cannot be coupled to itself
            component a: Relay<real>; component b: Sink; connect a.out -> «b.in» | carries real, but 'b.in' carries int
            component a: Source; component b: Sink; connect a.tick -> «b.in»   | 'a.tick' carries signals
            component a: Sink; connect «b».out -> a.in                         | unknown component 'b'
            component a: Source; output o: int; connect a.«outt» -> o          | Source has no port 'outt'
            component a: «Sorce»; output o: int; connect a.out -> o            | unknown model 'Sorce'; did you mean
            component a: «Relay»                                               | needs its type arguments
            component a: Source; component «a»: Sink                           | the component 'a' is already declared
            component a[i in 0..1]: Source; output o: int; connect «a».out -> o | 'a' takes 1 index
            component a: Source; output o: int; connect «a[0]».out -> o        | 'a' takes no indices
            output o: int; for i in 0..1 { component a: Source }; connect «a».out -> o | takes 1 index
            output o: int; if n > 0 { component a: Source } else { connect «a».out -> o } | only exists in another branch
            output o; if n > 0 { component a: Source } else { component a: Sink }; connect «a.out» -> o | may be a Sink
            component «a»: C                                                   | contains itself without end
            component a: Source; select a, «a»                                 | listed twice
            """)
    void rejectsInCoupled(String members, String message) {
        Marked.assertError(coupled(members), message);
    }

    @Test
    void warnsOfUnreachablePhases() {
        Marked.assertWarning(
                atomic("phase a { on go { goto b } }; phase b; phase «c» { on go { goto c } }"), "unreachable");
    }

    @Test
    void warnsOfOutputInPassivePhase() {
        Marked.assertWarning(atomic("phase a { «output» { send done } }"), "it is passive");
    }

    @Test
    void warnsOfUnconnectedInputs() {
        Marked.assertWarning(coupled("component «a»: Sink"), "the input 'a.in' is not connected");
        Marked.assertWarning(coupled("input «i»: int"), "the input 'i' is not connected");
    }

    @Test
    void warnsOfDuplicateCoupling() {
        Marked.assertWarning(coupled("component a: Source; output o; connect a.out -> o, «o»"), "duplicate");
    }

    @Test
    void acceptsMembersInAnyOrder() {
        Marked.assertClean(
                "atomic A { phase p after b { output { send o(a) } }; state b = a + 1; state a = 1; output o: int }",
                "coupled B { connect a.o -> o; component a: A; output o: real }");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            connect s.out(x) -> k.in(«x / 2.0»)                   | a message on 'in' must be int
            connect s.tick(«x») -> k.in(1)                        | carries signals without a value
            connect s.out(x) -> k.in when «x»                     | a guard must be bool
            connect s.out -> r[«x»].in                            | unknown name 'x'
            connect «s[*]».out -> k.in                            | 's' takes no indices
            connect r[*].out -> «k.in» via moore                  | 'via' couples one family's members
            connect r[*].out -> r[*].in via «1»                   | must be Neighborhood
            «remove» s                                            | belongs in an 'on' handler
            on «k.in» { }                                         | wrong direction
            on s.tick { disconnect s.out -> «r[*].in» }           | one member at a time
            on s.out(i) { component r[i]: Sink }; connect «r[0].out» -> k.in | may be a Sink
            """)
    void rejectsInPatternsAndHandlers(String members, String message) {
        Marked.assertError(
                coupled("component s: Source; component k: Sink; component r[i in 0..1]: Relay<int>; " + members),
                message);
    }
}
