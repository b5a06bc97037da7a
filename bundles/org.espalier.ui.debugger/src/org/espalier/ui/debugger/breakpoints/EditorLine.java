package org.espalier.ui.debugger.breakpoints;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.lang.base.BuiltInSources;
import org.espalier.lang.base.ModelBase;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.structure.Ancestors;
import org.espalier.model.devs.Phase;
import org.espalier.model.devs.Port;
import org.espalier.model.devs.StateVariable;
import org.espalier.model.expressions.Declaration;
import org.espalier.model.expressions.NamedElement;
import org.espalier.ui.editor.models.EditedText;
import org.espalier.ui.editor.navigation.BuiltInInput;
import org.espalier.ui.workspace.ModelFiles;

/** A line of a model's text, on which a breakpoint can be set. Lines count from 1. */
record EditorLine(EditedText text, int number) {
    static boolean showsModel(IWorkbenchPart part) {
        ITextEditor editor = Adapters.adapt(part, ITextEditor.class);
        return editor != null
                && (editor.getEditorInput() instanceof BuiltInInput
                        || Adapters.adapt(editor.getEditorInput(), IResource.class) instanceof IFile file
                                && ModelFiles.isModel(file));
    }

    Optional<SimulationBreakpoint> breakpoint() {
        return SimulationBreakpoint.all().stream()
                .filter(each -> each.file().equals(text.file())
                        && (each.file().isPresent() || each.spec().source().equals(libraryName())))
                .filter(each -> each.currentLine() == number)
                .findFirst();
    }

    /** On the declaration of a phase, a port or a state variable, the breakpoint watches that. Not for the UI thread. */
    SimulationBreakpoint addBreakpoint() throws CoreException {
        BreakpointSpec spec = text.ask((base, source) -> base.file(source).stream()
                .flatMap(file -> Ancestors.within(file, NamedElement.class).stream())
                .filter(element -> kindOf(element) != BreakpointSpec.Kind.LINE && element.getName() != null)
                .filter(element -> NodeModelUtils.findActualNodeFor(element).getStartLine() == number)
                .findFirst()
                .map(element -> spec(
                        kindOf(element),
                        ModelBase.qualifiedName((Declaration) element.eContainer()),
                        element.getName()))
                .orElseGet(() -> spec(BreakpointSpec.Kind.LINE, "", "")));
        return SimulationBreakpoint.add(
                text.file()
                        .<IResource>map(file -> file)
                        .orElse(ResourcesPlugin.getWorkspace().getRoot()),
                spec);
    }

    private BreakpointSpec spec(BreakpointSpec.Kind kind, String model, String name) {
        return new BreakpointSpec(kind, libraryName(), number, 0, model, name, "", "", "");
    }

    private String libraryName() {
        return BuiltInSources.all().stream()
                .filter(source -> source.text().equals(text.text()))
                .map(SourceText::name)
                .findFirst()
                .orElse("");
    }

    private static BreakpointSpec.Kind kindOf(NamedElement element) {
        if (element instanceof Phase) {
            return BreakpointSpec.Kind.PHASE;
        }
        if (element instanceof Port) {
            return BreakpointSpec.Kind.PORT;
        }
        return element instanceof StateVariable ? BreakpointSpec.Kind.STATE : BreakpointSpec.Kind.LINE;
    }
}
