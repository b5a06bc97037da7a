package org.espalier.interchange.fcl;

import com.google.common.io.Files;
import java.util.ArrayList;
import java.util.List;
import org.espalier.interchange.importing.Conversion;
import org.espalier.interchange.importing.Draft;
import org.espalier.interchange.importing.Importer;
import org.espalier.lang.base.Problem;
import org.espalier.lang.base.SourceText;

/** Reads the Fuzzy Control Language of IEC 61131-7, as jFuzzyLogic and fuzzylite write it. */
public final class FclImporter implements Importer {
    @Override
    public List<String> extensions() {
        return List.of(".fcl");
    }

    @Override
    public List<Conversion> convert(List<SourceText> files) {
        return files.stream().map(FclImporter::convert).toList();
    }

    private static Conversion convert(SourceText file) {
        Draft draft = new Draft(file.name());
        try {
            Tokens tokens = new Tokens(file.text());
            List<FunctionBlock> blocks = new ArrayList<>();
            do {
                blocks.add(new FunctionBlock(tokens, Files.getNameWithoutExtension(file.name())));
                tokens.skip(";");
            } while (tokens.peek().kind() != Token.Kind.END);
            blocks.stream()
                    .filter(FunctionBlock::needsNaN)
                    .findFirst()
                    .ifPresent(block -> draft.add(block.origin(), "import espalier.fuzzy.NAN"));
            for (FunctionBlock block : blocks) {
                draft.add(block.origin(), "");
                block.writeTo(draft);
            }
        } catch (FclException e) {
            draft.report(e.origin(), Problem.Severity.ERROR, e.getMessage());
        }
        return draft.finish();
    }
}
