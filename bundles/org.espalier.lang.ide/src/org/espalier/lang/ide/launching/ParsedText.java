package org.espalier.lang.ide.launching;

import java.io.StringReader;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.IParser;
import org.espalier.lang.DevsStandaloneSetup;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.ide.text.Range;
import org.espalier.model.devs.DevsFactory;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.expressions.Declaration;

/** One file's declarations, and the text that they were read from. */
public record ParsedText(DevsFile file, boolean hasSyntaxErrors) {

    public static ParsedText of(ModelBase base, SourceText source) {
        return new ParsedText(base.file(source).orElseGet(DevsFactory.eINSTANCE::createDevsFile), !base.parses(source));
    }

    /** Resolves no name, which is quick and needs no other file. */
    public static ParsedText of(String text) {
        IParseResult result =
                DevsStandaloneSetup.injector().getInstance(IParser.class).parse(new StringReader(text));
        return new ParsedText(
                result.getRootASTElement() instanceof DevsFile file ? file : DevsFactory.eINSTANCE.createDevsFile(),
                result.hasSyntaxErrors());
    }

    /** Whether a declaration can have this name. */
    public static boolean isName(String word) {
        ParsedText trial = of("const " + word);
        return !trial.hasSyntaxErrors
                && trial.declarations(Declaration.class).stream().anyMatch(only -> word.equals(only.getName()));
    }

    /** The text of an element on one line, without comments. An element that was left out has none. */
    public static Optional<String> textOf(EObject element) {
        return Optional.ofNullable(NodeModelUtils.findActualNodeFor(element)).map(NodeModelUtils::getTokenText);
    }

    public static Range rangeOf(EObject element) {
        return Range.of(NodeModelUtils.findActualNodeFor(element));
    }

    public String packageName() {
        return Objects.requireNonNullElse(file.getPackageName(), "");
    }

    /** The declarations of a kind, but for those that are still without a name. */
    public <T extends Declaration> List<T> declarations(Class<T> kind) {
        return EcoreUtil2.typeSelect(file.getDeclarations(), kind).stream()
                .filter(declaration -> declaration.getName() != null)
                .toList();
    }
}
