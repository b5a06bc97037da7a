package org.espalier.lang.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.launching.RunnableModel;
import org.espalier.lang.ide.launching.RunnableModel.Setting;
import org.junit.jupiter.api.Test;

class RunnableModelTest {
    @Test
    void rootsComeFirstAndGenericModelsNotAtAll() {
        List<RunnableModel> models = modelsIn("""
                package p
                atomic Leaf { phase idle }
                atomic Generic<T> { phase idle }
                coupled Tree(depth: int = 2) {
                  if depth > 0 { component inner: Tree(depth - 1) } else { component leaf: Leaf }
                }
                """);
        assertEquals(
                List.of("p.Tree", "p.Leaf"),
                models.stream().map(RunnableModel::qualifiedName).toList());
        assertEquals(
                List.of(true, false), models.stream().map(RunnableModel::root).toList());
    }

    @Test
    void parametersAreDescribedAsWritten() {
        RunnableModel model = modelsIn("atomic A(n: int, xs: List<real> = [1, 2.5]) { phase idle }")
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
                modelsIn("coupled Top(n: ) { component a: ").stream()
                        .map(RunnableModel::name)
                        .toList());
    }

    private static List<RunnableModel> modelsIn(String text) {
        SourceText source = new SourceText("test.devs", text);
        return RunnableModel.in(ModelBase.of(List.of(source)), source);
    }
}
