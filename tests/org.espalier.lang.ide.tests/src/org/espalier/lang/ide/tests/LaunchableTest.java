package org.espalier.lang.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.launching.Launchable;
import org.espalier.lang.ide.launching.Launchable.Setting;
import org.junit.jupiter.api.Test;

class LaunchableTest {
    @Test
    void rootsComeFirstAndGenericModelsNotAtAll() {
        List<Launchable> models = declaredIn("""
                package p
                atomic Leaf { phase idle }
                atomic Generic<T> { phase idle }
                coupled Tree(depth: int = 2) {
                  if depth > 0 { component inner: Tree(depth - 1) } else { component leaf: Leaf }
                }
                """);
        assertEquals(
                List.of("p.Tree", "p.Leaf"),
                models.stream().map(Launchable::qualifiedName).toList());
        assertEquals(List.of(true, false), models.stream().map(Launchable::root).toList());
    }

    @Test
    void parametersAreDescribedAsWritten() {
        Launchable model = declaredIn("atomic A(n: int, xs: List<real> = [1, 2.5]) { phase idle }")
                .get(0);
        assertEquals(
                List.of(
                        new Setting("n", "int", Optional.empty()),
                        new Setting("xs", "List<real>", Optional.of("[1, 2.5]"))),
                model.settings());
        assertEquals(Optional.of("n"), model.unsetParameter(Set.of("xs")));
        assertEquals(Optional.empty(), model.unsetParameter(Set.of("n")));
    }

    @Test
    void unfinishedModelIsStillFound() {
        assertEquals(
                List.of("Top"),
                declaredIn("coupled Top(n: ) { component a: ").stream()
                        .map(Launchable::name)
                        .toList());
    }

    @Test
    void caretMeansARootAnywhereInItAndAPartOnlyOnItsName() {
        String text = "atomic Leaf { phase idle }\n\ncoupled Top { component leaf: Leaf }";
        assertEquals(List.of("Leaf"), namesAt(text, "eaf {"));
        assertEquals(List.of(), namesAt(text, "idle"));
        assertEquals(List.of("Top"), namesAt(text, "leaf:"));
    }

    @Test
    void studiesAndPruningsHaveTheParametersThatAreLeftToSet() {
        List<Launchable> declared = declaredIn("""
                ses Lines { entity Line(n: int in {1, 2}, gap: real = 2) }
                pruning Any of Lines {}
                pruning Short of Any { n = 1 }
                experiment Sweep(runs: int, pace: real) of Short { vary pace in [1, 2] }
                test Quiet of Short {}
                """);
        assertEquals(
                List.of("MODEL Short [gap]", "EXPERIMENT Sweep [runs]", "TEST Quiet []", "MODEL Any [gap]"),
                declared.stream()
                        .map(each -> each.kind() + " " + each.name() + " "
                                + each.settings().stream().map(Setting::name).toList())
                        .toList());
    }

    private static List<Launchable> declaredIn(String text) {
        SourceText source = new SourceText("test.devs", text);
        return Launchable.in(ModelBase.of(List.of(source)), source);
    }

    private static List<String> namesAt(String text, String place) {
        return declaredIn(text).stream()
                .filter(launchable -> launchable.isAt(text.indexOf(place)))
                .map(Launchable::name)
                .toList();
    }
}
