package org.espalier.ui.catalog;

import java.util.List;
import java.util.Optional;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.launching.ParsedText;
import org.espalier.lang.ide.text.Edit;
import org.espalier.lang.ide.text.Insertions;
import org.espalier.model.expressions.Declaration;

/** How a file can name a model, and the import that this takes, if any. */
public record Reference(String name, Optional<Edit> importing) {

    /** Never changes what a name that the file uses already stands for. */
    public static Reference to(ModelEntry model, String text, ParsedText parsed) {
        List<String> imported = parsed.file().getImports().stream()
                .flatMap(each -> ParsedText.textOf(each).stream())
                .map(line -> line.replaceAll("^import|\\s", ""))
                .toList();
        boolean importedByName = imported.contains(model.qualifiedName());
        boolean hidden = imported.stream().anyMatch(name -> name.endsWith("." + model.name()));
        boolean declaredHere = parsed.declarations(Declaration.class).stream()
                .anyMatch(each -> each.getName().equals(model.name()));
        boolean inSight = model.packageName().equals(parsed.packageName())
                || imported.contains(model.packageName() + ".*") && !declaredHere;
        if (importedByName || inSight && !hidden) {
            return new Reference(model.name(), Optional.empty());
        }
        if (!model.packageName().isEmpty() && new SourceText("", text).mentions(model.name())) {
            return new Reference(model.qualifiedName(), Optional.empty());
        }
        return new Reference(
                model.name(), Optional.of(Insertions.ofImport(text, parsed.file(), model.qualifiedName())));
    }
}
