package org.espalier.lang.base;

import com.google.inject.Injector;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.util.LineAndColumn;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.espalier.lang.DevsStandaloneSetup;
import org.espalier.lang.prelude.Prelude;
import org.espalier.lang.scoping.DeclarationIndex;
import org.espalier.lang.syntax.SyntaxError;
import org.espalier.lang.syntax.SyntaxErrors;
import org.espalier.lang.types.Typing;
import org.espalier.library.Library;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.devs.Model;
import org.espalier.model.expressions.Declaration;

/** A closed set of files that see one another and the built-in library. Not safe for concurrent use. */
public final class ModelBase {
    private final Injector injector = DevsStandaloneSetup.injector();
    private final ResourceSet resourceSet = new XtextResourceSet();
    private final Map<SourceText, XtextResource> resources = new LinkedHashMap<>();
    private final Map<Resource, String> sourceNames = new HashMap<>();

    private ModelBase(List<SourceText> sources) {
        DeclarationIndex index = new DeclarationIndex(this::loadLibraryPackage);
        resourceSet.eAdapters().add(index);
        resourceSet.eAdapters().add(new Typing());
        for (Prelude file : Prelude.values()) {
            fileOf(parse(file.uri(), new SourceText(file.uri().toString(), file.text())))
                    .ifPresent(index::addPrelude);
        }
        for (SourceText source : sources) {
            XtextResource resource = parse(URI.createURI("source:/" + sourceNames.size() + ".devs"), source);
            resources.put(source, resource);
            fileOf(resource).ifPresent(index::add);
        }
    }

    public static ModelBase of(List<SourceText> sources) {
        return new ModelBase(sources);
    }

    public static String qualifiedName(Declaration declaration) {
        return DeclarationIndex.qualifiedName(declaration);
    }

    public List<Problem> problems() {
        return resources.keySet().stream()
                .flatMap(source -> problems(source).stream())
                .toList();
    }

    /** The problems of one file in text order. Syntax errors hide the rest, which would be guesswork. */
    public List<Problem> problems(SourceText source) {
        XtextResource resource = resources.get(source);
        List<Problem> problems = new ArrayList<>();
        for (SyntaxError error : SyntaxErrors.of(resource)) {
            problems.add(problem(resource, error.offset(), error.length(), Problem.Severity.ERROR, error.message()));
        }
        if (problems.isEmpty()) {
            IResourceValidator validator = injector.getInstance(IResourceValidator.class);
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
        return fileOf(resources.get(source)).stream()
                .flatMap(file -> file.getDeclarations().stream())
                .filter(declaration -> declaration instanceof Model && declaration.getName() != null)
                .map(Model.class::cast)
                .toList();
    }

    public List<Model> models() {
        return resources.keySet().stream()
                .flatMap(source -> models(source).stream())
                .toList();
    }

    /** The name of the source that holds an element. */
    public String sourceName(EObject element) {
        return sourceNames.get(element.eResource());
    }

    private Problem problem(XtextResource resource, int offset, int length, Problem.Severity severity, String message) {
        LineAndColumn place =
                NodeModelUtils.getLineAndColumn(resource.getParseResult().getRootNode(), offset);
        return new Problem(
                sourceNames.get(resource), place.getLine(), place.getColumn(), offset, length, severity, message);
    }

    private DevsFile loadLibraryPackage(String packageName) {
        URI uri = URI.createURI("library:/" + packageName + ".devs");
        return fileOf(parse(uri, new SourceText(uri.toString(), Library.text(packageName))))
                .orElseThrow();
    }

    private XtextResource parse(URI uri, SourceText source) {
        XtextResource resource = injector.getInstance(XtextResource.class);
        resource.setURI(uri);
        resourceSet.getResources().add(resource);
        sourceNames.put(resource, source.name());
        try {
            resource.load(new LazyStringInputStream(source.text()), Map.of());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return resource;
    }

    private static Optional<DevsFile> fileOf(Resource resource) {
        return resource.getContents().stream().findFirst().map(DevsFile.class::cast);
    }
}
