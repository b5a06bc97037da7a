package org.espalier.lang.base;

import com.google.common.collect.Maps;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LineAndColumn;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.espalier.lang.DevsStandaloneSetup;
import org.espalier.lang.scoping.DeclarationIndex;
import org.espalier.lang.syntax.SyntaxError;
import org.espalier.lang.syntax.SyntaxErrors;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.devs.Model;
import org.espalier.model.expressions.Declaration;

/**
 * A set of files that see one another and the built-in library. Not safe for concurrent use.
 *
 * <p>An {@link #update} parses only the texts that are new, and links anew only what depends on them. The elements that
 * were handed out before it must not be used after it.
 */
public final class ModelBase {
    private final LoadedFiles files = new LoadedFiles();

    private ModelBase() {}

    public static ModelBase of(List<SourceText> sources) {
        ModelBase base = new ModelBase();
        base.update(sources);
        return base;
    }

    public static String qualifiedName(Declaration declaration) {
        return DeclarationIndex.qualifiedName(declaration);
    }

    /** Makes this the model base of other texts. */
    public void update(List<SourceText> sources) {
        files.update(sources);
    }

    /** Asks what would hold if some files had other texts. The drafts stand in for the sources of their names. */
    public <T> T withDrafts(Collection<SourceText> drafts, Supplier<T> question) {
        Map<String, SourceText> byName = Maps.uniqueIndex(drafts, SourceText::name);
        return files.whileReplaced(
                sources().stream()
                        .map(source -> byName.getOrDefault(source.name(), source))
                        .toList(),
                question);
    }

    public List<SourceText> sources() {
        return files.sources();
    }

    /** A number that stays the same for as long as no update can have changed a file's meaning or its problems. */
    public long revision(SourceText source) {
        return files.of(source).revision();
    }

    /** What one of the sources or of the {@link BuiltInSources} declares. Syntax errors leave holes in it. */
    public Optional<DevsFile> file(SourceText source) {
        return files.of(source).refreshed().content();
    }

    public boolean parses(SourceText source) {
        return !files.of(source).resource().getParseResult().hasSyntaxErrors();
    }

    public List<Problem> problems() {
        return sources().stream().flatMap(source -> problems(source).stream()).toList();
    }

    /** The problems of one file in text order. Syntax errors hide the rest, which would be guesswork. */
    public List<Problem> problems(SourceText source) {
        LoadedFile file = files.of(source);
        return file.problems(() -> check(file.refreshed().resource()));
    }

    private List<Problem> check(XtextResource resource) {
        List<Problem> problems = new ArrayList<>();
        for (SyntaxError error : SyntaxErrors.of(resource)) {
            problems.add(problem(resource, error.offset(), error.length(), Problem.Severity.ERROR, error.message()));
        }
        if (problems.isEmpty()) {
            IResourceValidator validator = DevsStandaloneSetup.injector().getInstance(IResourceValidator.class);
            for (Issue issue : validator.validate(resource, CheckMode.ALL, CancelIndicator.NullImpl)) {
                Problem.Severity severity = issue.getSeverity() == org.eclipse.xtext.diagnostics.Severity.ERROR
                        ? Problem.Severity.ERROR
                        : Problem.Severity.WARNING;
                problems.add(problem(resource, issue.getOffset(), issue.getLength(), severity, issue.getMessage()));
            }
        }
        return problems.stream()
                .distinct()
                .sorted(Comparator.comparingInt(Problem::offset))
                .toList();
    }

    public List<Model> models(SourceText source) {
        return file(source).stream()
                .flatMap(file -> file.getDeclarations().stream())
                .filter(declaration -> declaration instanceof Model && declaration.getName() != null)
                .map(Model.class::cast)
                .toList();
    }

    public List<Model> models() {
        return sources().stream().flatMap(source -> models(source).stream()).toList();
    }

    /** The name of the source that holds an element. */
    public String sourceName(EObject element) {
        return sourceOf(element).name();
    }

    public SourceText sourceOf(EObject element) {
        return files.holding(element.eResource()).source();
    }

    /** The line and column of an offset in the file of an element. */
    public static LineAndColumn lineAndColumn(EObject element, int offset) {
        return lineAndColumn((XtextResource) element.eResource(), offset);
    }

    private static LineAndColumn lineAndColumn(XtextResource resource, int offset) {
        return NodeModelUtils.getLineAndColumn(resource.getParseResult().getRootNode(), offset);
    }

    /** A problem with a part of an element's file. */
    public Problem problem(EObject element, INode text, Problem.Severity severity, String message) {
        return problem((XtextResource) element.eResource(), text.getOffset(), text.getLength(), severity, message);
    }

    private Problem problem(XtextResource resource, int offset, int length, Problem.Severity severity, String message) {
        LineAndColumn place = lineAndColumn(resource, offset);
        return new Problem(
                files.holding(resource).source().name(),
                place.getLine(),
                place.getColumn(),
                offset,
                length,
                severity,
                message);
    }
}
