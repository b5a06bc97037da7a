package org.espalier.lang.scoping;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.espalier.lang.prelude.Prelude;
import org.espalier.lang.prelude.StudyWord;
import org.espalier.lang.structure.Memo;
import org.espalier.library.Library;
import org.espalier.model.devs.DevsFile;
import org.espalier.model.devs.Import;
import org.espalier.model.devs.NamedImport;
import org.espalier.model.devs.PackageImport;
import org.espalier.model.expressions.Case;
import org.espalier.model.expressions.ChoiceType;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.Function;
import org.espalier.model.expressions.NamedElement;
import org.espalier.model.expressions.UnionType;
import org.espalier.model.ses.Ses;

/** The top-level names of all files in a resource set, and which of them each file sees. */
public final class DeclarationIndex extends AdapterImpl {
    /** Parses a package of the library. */
    public interface LibraryLoader {
        List<DevsFile> load(String packageName);
    }

    /** The declarations of a package by their simple names, cases included, and by their full names. */
    private record Members(NameTable simple, NameTable qualified) {
        static final Members NONE = new Members(new NameTable(), new NameTable());
    }

    static final Memo<Ses, NameTable> ENTITIES = NameTable.memo(Ses::getEntities);

    private static final Comparator<String> LIBRARY_LAST =
            Comparator.<String, Boolean>comparing(Library.PACKAGES::contains).thenComparing(Comparator.naturalOrder());

    private final LibraryLoader library;
    private final Set<String> unloaded = new HashSet<>(Library.PACKAGES);
    private final Map<String, Members> packages = new TreeMap<>(LIBRARY_LAST);
    private final NameTable prelude = new NameTable();
    private final NameTable studyWords = new NameTable();
    private final List<Function> methods = new ArrayList<>();
    private final Map<DevsFile, List<List<NameTable>>> levels = new HashMap<>();

    public DeclarationIndex(LibraryLoader library) {
        this.library = library;
    }

    public static DeclarationIndex of(EObject element) {
        return (DeclarationIndex)
                EcoreUtil.getExistingAdapter(element.eResource().getResourceSet(), DeclarationIndex.class);
    }

    public static String qualifiedName(Declaration declaration) {
        if (declaration.eContainer() instanceof Declaration outer) {
            return qualifiedName(outer) + "." + declaration.getName();
        }
        String packageName = packageOf((DevsFile) declaration.eContainer());
        return packageName.isEmpty() ? declaration.getName() : packageName + "." + declaration.getName();
    }

    @Override
    public boolean isAdapterForType(Object type) {
        return type == DeclarationIndex.class;
    }

    /** Says which files a package has from now on, in the order that decides between namesakes. */
    public void setPackage(String name, List<DevsFile> files) {
        levels.clear();
        if (files.isEmpty()) {
            packages.remove(name);
        } else {
            packages.put(name, membersOf(files));
        }
    }

    public void addPrelude(DevsFile file) {
        for (Declaration declaration : file.getDeclarations()) {
            if (Prelude.isMethod(declaration)) {
                methods.add((Function) declaration);
            } else if (Prelude.STUDIES.declares(declaration)) {
                studyWords.add(declaration);
            } else {
                addWithCases(prelude, declaration);
            }
        }
    }

    public boolean hasPackage(String name) {
        return packages.containsKey(name) || Library.PACKAGES.contains(name);
    }

    /** The declarations in the same package with the same name, the given one among them, in the order of loading. */
    public List<NamedElement> namesakes(Declaration declaration) {
        if (declaration.eContainer() instanceof Ses ses) {
            return ENTITIES.of(ses).get(declaration.getName());
        }
        Members members = packages.get(packageOf((DevsFile) declaration.eContainer()));
        return members == null
                ? List.of(declaration)
                : members.simple.get(declaration.getName()).stream()
                        .filter(Declaration.class::isInstance)
                        .toList();
    }

    /** The declarations with a simple name in any package, imported or not. */
    public List<Declaration> anywhere(String name) {
        loadLibrary();
        return packages.values().stream()
                .flatMap(members -> members.simple.get(name).stream())
                .filter(Declaration.class::isInstance)
                .map(Declaration.class::cast)
                .toList();
    }

    /** The full names of all declarations that are in a package. Scopes resolve them, but they are too many to list there. */
    public Stream<String> fullNames() {
        loadLibrary();
        return packages.values().stream().flatMap(members -> members.qualified.names().stream());
    }

    /** Packages of the library are otherwise parsed only when they are named. */
    public void loadLibrary() {
        Library.PACKAGES.forEach(this::load);
    }

    /** The built-in union behind {@code T?}. */
    public UnionType optional() {
        return (UnionType) prelude.get("Optional").get(0);
    }

    /** The built-in union that {@code via} takes. */
    public UnionType neighborhood() {
        return (UnionType) prelude.get("Neighborhood").get(0);
    }

    /** A declaration of a package, imported or not. */
    public <T extends Declaration> Optional<T> declared(String packageName, String name, Class<T> kind) {
        return members(packageName).simple.get(name).stream()
                .filter(kind::isInstance)
                .map(kind::cast)
                .findFirst();
    }

    public Declaration declarationOf(StudyWord word) {
        return (Declaration) studyWords.get(word.spelling()).get(0);
    }

    List<Function> methods() {
        return methods;
    }

    /** Every declaration by its full name. */
    IScope importable() {
        NameTable unnamedPackage = members("").simple;
        return new TableScope(
                byFullName(Declaration.class::isInstance), List.of(unnamedPackage), Declaration.class::isInstance);
    }

    /** What a file sees. Nearest first: its named imports, its package, imported packages, the prelude. */
    IScope visible(DevsFile file, Predicate<NamedElement> admitted) {
        IScope scope = byFullName(admitted);
        for (List<NameTable> level : levels.computeIfAbsent(file, this::levelsOf)) {
            // A bare case gives way to a declaration of the same name.
            scope = new TableScope(scope, level, admitted.and(Case.class::isInstance));
            scope = new TableScope(scope, level, admitted.and(Declaration.class::isInstance));
        }
        return scope;
    }

    private IScope byFullName(Predicate<NamedElement> admitted) {
        return new TableScope(IScope.NULLSCOPE, List.of(), admitted) {
            @Override
            public IEObjectDescription getSingleElement(QualifiedName name) {
                return packageScope(name).getSingleElement(name);
            }

            @Override
            protected Iterable<IEObjectDescription> getLocalElementsByName(QualifiedName name) {
                return packageScope(name).getElements(name);
            }

            private IScope packageScope(QualifiedName name) {
                return new TableScope(
                        IScope.NULLSCOPE, List.of(members(name.skipLast(1).toString()).qualified), admitted);
            }
        };
    }

    private List<List<NameTable>> levelsOf(DevsFile file) {
        NameTable named = new NameTable();
        List<NameTable> imported = new ArrayList<>();
        for (Import each : file.getImports()) {
            if (each instanceof NamedImport one && one.getDeclaration() != null) {
                addWithCases(named, one.getDeclaration());
            } else if (each instanceof PackageImport all) {
                imported.add(members(Objects.requireNonNullElse(all.getPackageName(), "")).simple);
            }
        }
        NameTable own = packages.getOrDefault(packageOf(file), Members.NONE).simple;
        return List.of(List.of(prelude), imported, List.of(own), List.of(named));
    }

    private Members members(String packageName) {
        load(packageName);
        return packages.getOrDefault(packageName, Members.NONE);
    }

    private void load(String packageName) {
        // A model base that has the package itself, as when the library is edited, keeps its own.
        if (unloaded.remove(packageName) && !packages.containsKey(packageName)) {
            packages.put(packageName, membersOf(library.load(packageName)));
        }
    }

    private static Members membersOf(List<DevsFile> files) {
        Members members = new Members(new NameTable(), new NameTable());
        for (DevsFile file : files) {
            for (Declaration declaration : file.getDeclarations()) {
                addWithCases(members.simple, declaration);
                if (file.getPackageName() != null && declaration.getName() != null) {
                    members.qualified.add(qualifiedName(declaration), declaration);
                }
            }
        }
        return members;
    }

    private static void addWithCases(NameTable table, Declaration declaration) {
        table.add(declaration);
        if (declaration instanceof ChoiceType choice) {
            choice.getCases().forEach(table::add);
        }
    }

    private static String packageOf(DevsFile file) {
        return Objects.requireNonNullElse(file.getPackageName(), "");
    }
}
