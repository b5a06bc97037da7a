package org.espalier.lang.ide.names;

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
    public static Reference to(String packageName, String name, String text, ParsedText parsed) {
        String qualifiedName = packageName.isEmpty() ? name : packageName + "." + name;
        List<String> imported = parsed.file().getImports().stream()
                .flatMap(each -> ParsedText.textOf(each).stream())
                .map(line -> line.replaceAll("^import|\\s", ""))
                .toList();
        boolean importedByName = imported.contains(qualifiedName);
        boolean hidden = imported.stream().anyMatch(other -> other.endsWith("." + name));
        boolean declaredHere = parsed.declarations(Declaration.class).stream()
                .anyMatch(each -> each.getName().equals(name));
        boolean inSight =
                packageName.equals(parsed.packageName()) || imported.contains(packageName + ".*") && !declaredHere;
        if (importedByName || inSight && !hidden) {
            return new Reference(name, Optional.empty());
        }
        if (!packageName.isEmpty() && new SourceText("", text).mentions(name)) {
            return new Reference(qualifiedName, Optional.empty());
        }
        return new Reference(name, Optional.of(Insertions.ofImport(text, parsed.file(), qualifiedName)));
    }
}
