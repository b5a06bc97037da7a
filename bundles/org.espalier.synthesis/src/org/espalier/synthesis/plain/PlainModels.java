package org.espalier.synthesis.plain;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.espalier.lang.formatting.DevsFormatting;
import org.espalier.lang.scoping.DeclarationIndex;
import org.espalier.lang.structure.Form;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.ses.Pruning;
import org.espalier.synthesis.DesignSpace;
import org.espalier.synthesis.evaluation.Evaluator;
import org.espalier.synthesis.logic.Design;
import org.espalier.synthesis.unfolding.Part;
import org.espalier.synthesis.values.Value;

/**
 * Writes a complete pruning out as coupled models, one for each different composite part. They keep the components'
 * paths, and so give the same rows as the pruning.
 */
public final class PlainModels {
    final Evaluator design;
    final Map<String, Value> settings;
    final Copier copier;

    private final Pruning pruning;
    private final Map<String, String> namesByText = new LinkedHashMap<>();

    private PlainModels(Pruning pruning, DesignSpace space) {
        Design only = space.runnableDesign(pruning);
        this.pruning = pruning;
        this.design = Evaluator.of(only);
        this.settings = space.settingsOf(only);
        this.copier = new Copier(pruning);
    }

    /** A file to put beside the pruning's. Its first model is the root. */
    public static String write(DesignSpace space) {
        return new PlainModels((Pruning) space.owner(), space).file(space.tree().root());
    }

    /** Declares the coupled model of a composite part, unless an equal one is there, and gives its name. */
    String declare(List<Form> forms, String text) {
        return namesByText.computeIfAbsent(text, unused -> {
            String wish = forms.stream()
                    .map(form -> form.entity().getName())
                    .collect(Collectors.joining("_", pruning.getName() + "_", ""));
            String name = wish;
            for (int suffix = 2;
                    namesByText.containsValue(name)
                            || !DeclarationIndex.of(pruning).anywhere(name).isEmpty();
                    suffix++) {
                name = wish + suffix;
            }
            return name;
        });
    }

    private String file(Part root) {
        new PartWriter(this, root).declareRoot();
        List<String> models = new ArrayList<>();
        namesByText.forEach((text, name) -> models.add(0, "coupled " + name + text));
        String home = ((DevsFile) pruning.eContainer()).getPackageName();
        String text = (home == null ? "" : "package " + home + "\n\n") + copier.imports() + "\n/** The pruning "
                + pruning.getName() + ", written out. */\n" + String.join("\n\n", models) + "\n";
        return DevsFormatting.format(text).orElseThrow();
    }
}
