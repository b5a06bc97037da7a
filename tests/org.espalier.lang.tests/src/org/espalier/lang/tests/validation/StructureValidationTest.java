package org.espalier.lang.tests.validation;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The axioms of system entity structures, and the paths of rules and prunings. */
class StructureValidationTest {
    private static final String MODELS =
            "atomic Server(speed: real = 1) { optional input in: int output out: int state busy = false }\n";
    private static final String SITES = MODELS + """
            ses S {
              entity Site(n: int in 1..2) {
                aspect parts { component node[i in 0..<n]: Node  component log: Server  optional component spare: Node }
              }
              entity Node { specialization kind { Slow, Fast } }
              entity Slow = Server(1)
              entity Fast = Server(2) { specialization cooling { Air, Water } }
              entity Air
              entity Water
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            entity R { specialization s { A } } entity A entity «A»                                  | 'A' is already declared
            entity «R» { aspect a { component x: R } }                                               | appears below itself
            entity R { specialization s { A } } entity «A» { specialization t { A } }                | appears below itself
            entity R { specialization s { «Server» } }                                               | a variant is an entity
            entity R { specialization s { A, «A» } } entity A                                        | the variant 'A' is listed twice
            entity R { specialization «s» {} }                                                       | needs at least one variant
            entity R { specialization s { «Fats» } } entity Fast                                     | unknown entity 'Fats'; did you mean 'Fast'?
            entity R { aspect a {} aspect «a» {} }                                                   | the aspect 'a' is already declared
            entity R(s: int = 1) { specialization «s» { A } } entity A                               | already has something called 's'
            entity R(x: int = 1) { specialization s { A } } entity A(«x»: int = 2)                   | both have something called 'x'
            entity R { specialization s { A, B } } entity A(x: int = 1) entity B(«x»: real = 2)      | 'x' has another type in 'A'
            entity R { aspect a { component x: Server } specialization s { A } } entity A { aspect a { component «x»: Server } } | both have something called 'x'
            entity R(«x»: int)                                                                       | 'x' needs a domain
            entity R(«x»: int) { specialization s { A, B } } entity A { set x = 1 } entity B         | 'x' needs a domain
            entity R(x: int in 1..2 = «1»)                                                           | a variable with a domain has no default
            entity R(x: int in [«0.5»]) | an element must be int
            entity R(x: real = «random()»)                                                           | cannot draw random numbers
            entity R(«x»: int = 1) { specialization s { A } } entity A { set x = x + 1 }             | the value of 'x' depends on itself
            entity R { specialization s { A } } entity A { set «x» = 1 }                             | A inherits no variable 'x'
            entity R(x: int = 1) { specialization s { A } specialization t { B } } entity A { set x = 1 } entity B { «set x = 2» } | both set 'x'
            entity R { aspect a { component c: «C» } } entity C(id: int)                             | 'C' needs a value for 'id'
            entity R { aspect a { component c: C(«1») } } entity C(x: int) { specialization s { A } } entity A { set x = 1 } | 'x' is set by a variant of 'C'
            entity R { specialization s { A } specialization t { B } } entity A = Server entity B = «Server» | only one may be bound
            entity R { aspect a {} specialization s { A } } entity A = «Server»                      | cannot have the aspects of 'R'
            entity R { output out: real specialization s { A } } entity A = «Server»                 | Server has no 'output out: real', which 'R' declares
            entity R = Server(«sped» = 1)                                                            | did you mean 'speed'?
            entity R = «A» entity A                                                                  | 'A' is no model of the model base
            entity R { aspect a { component c: C component d: Server connect c.«out» -> d.in } } entity C { specialization s { A, B } } entity A = Server entity B | C has no port 'out'
            entity R(x: int = 1) { aspect a { component c: C component d: A } } entity C(x: int = 1) { specialization s { A } } entity A = Server(«x») | is also a component on its own
            entity R { aspect a { component c: C component d: D } } entity C(x: int = 1) { specialization s { A } } entity D { specialization s { A } } entity A = Server(«x») | also specializes 'D', which does not have it
            entity R { aspect a { if true { «optional» component c: Server } } }                     | stands directly in an aspect
            entity R { aspect a { optional component «c»[i in 0..1]: Server } }                      | has no indices
            entity R { aspect a { optional component c: Server  log «c» } }                          | can only compare an optional component
            entity R { aspect a { component c[i in «[1, 2]»]: C } } entity C                         | numbered by a range
            entity R { aspect a { component s: Server  on s.out { component c: «C» } } } entity C    | an entity is pruned before the run
            """)
    void keepsTheAxioms(String entities, String message) {
        Marked.assertError(MODELS + "ses S { " + entities + " }", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            rule «n» }                                      | a rule must be bool
            rule node[0].kind == «Air» }                    | 'kind' cannot be 'Air'; it has 'Slow' and 'Fast'
            rule node[0].«knid» == Fast }                   | Node has no member 'knid'; did you mean 'kind'?
            rule node[0] == «Fast» }                        | a component is 'present' or 'absent'
            rule «node[0, 1]».kind == Fast }                | 'node' takes 1 index
            rule node[0].«busy» }                           | 'busy' is only known during a run
            rule node[0].«speed» > 1 }                      | 'speed' is only known during a run
            } pruning P of S { «node».kind = Fast }         | 'node' takes 1 index, or [*] for all its members
            } pruning P of S { node[0].kind = «Water» }     | 'kind' cannot be 'Water'
            } pruning P of S { node[0].kind in {Fast, «Air»} } | 'kind' cannot be 'Air'
            } pruning P of S { «nodes»[0].kind = Fast }     | Site has no component 'nodes'; did you mean 'node'?
            } pruning P of S { n = «1.5» }                  | 'n' must be int
            } pruning P of S { «log» = absent }             | 'log' is not optional
            } pruning P of S { log.«speed» = 2 }            | 'speed' is a parameter of a model
            } pruning «P» of P {}                           | 'P' refines itself
            } pruning P of «Server» {}                      | has nothing to prune
            } coupled M { component s: «S» }                | 'S' is a family of designs
            } coupled M { «optional» component s: Server }  | stands directly in an aspect
            """)
    void checksPaths(String rest, String message) {
        Marked.assertError(SITES + rest, message);
    }

    @Test
    void warnsOfAnEntityThatIsNotUsed() {
        Marked.assertWarning(SITES + "entity «Spare» }", "is not used below the root");
    }

    @Test
    void acceptsWhatInheritanceAllows() {
        Marked.assertClean(SITES + """
                  rule Fast == node[0].kind or {Air}.contains(spare.cooling) and spare != absent
                  rule [node[0], spare].any(x => x.cooling == Water)
                }
                ses T {
                  entity Pair { aspect a { component c: C  component d: D } }
                  entity C(x: int = 1) { specialization s { Server } }
                  entity D(x: int = 2) { specialization s { Server } }
                  entity Server = Server(x)
                }
                """);
    }

    @Test
    void keepsTheNewWordsUsableAsNames() {
        Marked.assertClean("""
                record test(entity: int, rule: int, of: int, at: int, to: int, optional: int)
                atomic experiment(seed: int = 1, set: int = 2, step: int = 3, until: real = 4, present: bool = true) {
                  output optional: int
                  output expect
                  state time = seed + set
                  state aspect = step
                  phase search after until { output { send optional(time) } internal { time += aspect; aspect = 1 } }
                }
                coupled pruning { output measure: int  component ses: experiment  connect ses.optional -> measure  select ses }
                """);
    }
}
