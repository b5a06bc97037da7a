package org.espalier.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Complete prunings as models, compiled and written out. */
class DesignRunsTest {
    private static final String PARTS = """
            package plant
            import espalier.basic.*
            atomic Say<T>(what: T, at: real = 0) {
              output out: T
              phase talking after at { output { send out(what) } internal { goto done } }
              phase done
            }
            atomic Scale(by: real) {
              input in: real
              output out: real
              state x: real = 0
              phase idle { on in(v) { x = v * by; goto passing } }
              phase passing after 0 { output { send out(x) } internal { goto idle } }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void variantsInheritVariablesAndExtendStructure() {
        String ses = """
                ses S {
                  entity Car(power: real in {10, 20}, gear: real, top: real = power * gear) {
                    output out: real
                    aspect parts { component engine: Say(top)  connect engine.out -> out }
                    specialization drive { Plain, Turbo }
                    specialization box { Short, Long }
                  }
                  entity Plain
                  entity Turbo(boost: real in {2, 3}) {
                    aspect parts { component turbo: Scale(boost + power)  connect engine.out -> turbo.in  connect turbo.out -> out }
                  }
                  entity Short { set gear = 1 }
                  entity Long { set gear = 1 / 2.0 }
                }
                """;

        assertRows(ses + "pruning P of S { power = 10; drive = Plain; box = Long }", "0,out,5");
        assertRows(ses + "pruning P of S { power = 20; boost = 3; box = Short }", "0,out,20", "0,out,460");
    }

    @Test
    void picksOneAspectAndDropsCouplingsOfAbsentParts() {
        String ses = """
                ses S {
                  entity R {
                    output out: real
                    aspect direct { component x: Say(1.5)  connect x.out -> out }
                    aspect filtered {
                      if filter != present { connect x.out(v) -> out(-v) }
                      component x: Say(2.5)
                      optional component filter: Filter
                      optional component late: Delay<real>(3)
                      connect x.out(v) -> filter.in, late.in(v + 1) when v > 0
                      connect filter.out -> out
                      connect late.out -> out
                      select late, filter, x
                    }
                  }
                  entity Filter(gain: int in {2, 4}) = Scale(gain / 4 + gain)
                }
                """;

        assertRows(ses + "pruning P of S { aspect = direct }", "0,out,1.5");
        assertRows(ses + "pruning P of S { filter = absent; late = absent }", "0,out,-2.5");
        assertRows(ses + "pruning P of S { filter.gain = 2; late = present }", "0,out,5", "3,out,3.5");
    }

    @Test
    void keepsCopiesApartInEveryKindOfFamily() {
        assertRows(
                """
                ses S {
                  entity R(n: int in 0..2) {
                    output out: text
                    aspect a {
                      component grid[i in 1..2, j in 0..<i]: Cell(id = 10 * i + j)
                      for k in 0..1 { component odd[2 * k + 1]: Cell(id = k) }
                      for k in 5..6 { component own: Cell(id = k)  connect own.out -> out }
                      component few[i in 0..<n]: Cell(id = i)
                      connect grid[*].out -> out
                      connect odd[*].out -> out
                      connect few[*].out -> out
                    }
                  }
                  entity Cell(id: int, mark: text = "") { specialization kind { A, B } }
                  entity A = Say("a" + id + mark)
                  entity B = Say("b" + id + mark)
                }
                pruning P of S {
                  n = 0
                  grid[*].kind = A; grid[2, 1].kind = B; grid[1, 0].mark = "=\\n\\"none"
                  odd[1].kind = B; odd[3].kind = A
                  own[*].kind = B; own[6].kind = A
                }
                """,
                "0,out,\"a10=",
                "\"\"none\"",
                "0,out,a20",
                "0,out,b21",
                "0,out,b0",
                "0,out,a1",
                "0,out,b5",
                "0,out,a6");
    }

    @Test
    void reusesAStructureOfAnotherPackage() {
        Project.of(folder, "").write("other.devs", """
                package other
                import plant.Say
                const BASE = 100
                enum Grade { cheap, dear }
                ses Units { entity Unit(id: int = 0, grade: Grade in {cheap, dear}) = Say(BASE + id + (if grade == dear then 50 else 0)) }
                """);

        assertRows("""
                ses S { entity R { output out: int  aspect a { component u[i in 1..2]: other.Units(id = i)  connect u[*].out -> out } } }
                pruning P of S { u[1].grade = cheap; u[2].grade = dear }
                """, "0,out,101", "0,out,152");
    }

    @Test
    void takesParametersAndInputsLikeAnyModel() {
        Project project = Project.of(folder, PARTS + """
                ses S { entity R(by: real = 2, sign: int in {1, -1}) = Scale(by * sign) }
                pruning P of S { sign = -1; by = 3 }
                ses Outer { entity O = P(by = 7) }
                pruning Q of Outer {}
                coupled M {
                  output out: real
                  component x: Say(1.0)
                  component p: P(by = 5)
                  component q: Q
                  connect x.out -> p.in
                  connect p.out -> q.in
                  connect q.out -> out
                }
                """);
        project.write("events.csv", "time,port,value\n4,in,10\n");

        assertEquals(
                List.of("4,out,-30"),
                project.execute("run --model P --input @events.csv").rows());
        assertEquals(
                List.of("4,out,-5"),
                project.execute("run --model P --input @events.csv --set by=0.5")
                        .rows());
        assertEquals(List.of("0,out,35"), project.execute("run --model M").rows());
        project.execute("run --model P --set sign=1").assertFails(2, "there is no 'sign'; there are: by");
    }

    @Test
    void namesThePlaceAndThePathOfAFailure() {
        Project project = Project.of(folder, PARTS + """
                ses S {
                  entity R { aspect a { component c[i in 0..1]: C } }
                  entity C(k: int in 0..1) { aspect a { component x: Say(1 / k) } }
                }
                pruning P of S { c[0].k = 1; c[1].k = 0 }
                """);

        project.execute("run --model P").assertFails(3, "m.devs:17:60: error: division by zero (in P.c[1] at time 0)");
    }

    @Test
    void printsWatchedStateWhenAnInstantHasChangedIt() {
        Project project = Project.of(folder, PARTS + """
                coupled M {
                  output out: real
                  component x[i in 1..2]: Say(i * 1.0, at = i)
                  component s: Scale(10)
                  connect x[*].out -> s.in
                  connect s.out -> out
                }
                """);

        assertEquals(
                List.of(
                        "0,x[2].phase,talking",
                        "0,s.x,0",
                        "0,s.phase,idle",
                        "1,out,10",
                        "1,s.x,10",
                        "2,out,20",
                        "2,x[2].phase,done",
                        "2,s.x,20"),
                project.execute("run --model M --watch s --watch x[2].ph*").rows());
    }

    private void assertRows(String declarations, String... rows) {
        Project project = Project.of(folder, PARTS + declarations);
        project.write("plain.devs", "");
        assertEquals(List.of(rows), project.execute("run --model P").rows());

        String plain = String.join("\n", project.lines("prune --pruning P --coupled"));
        project.write("plain.devs", plain);
        Cli written = project.execute("run --model " + plain.replaceFirst("(?s).*?\ncoupled (\\w+).*", "$1"));
        assertEquals(0, written.status(), written.err() + plain);
        assertEquals(List.of(rows), written.rows(), plain);
    }
}
