package org.espalier.ui.debugger.breakpoints;

import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.espalier.debug.protocol.BreakpointSpec;
import org.espalier.lang.base.BuiltInSources;
import org.espalier.lang.base.SourceText;
import org.espalier.lang.structure.Ancestors;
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
                .flatMap(element -> Watchable.breakpointOn(element)
                        .filter(unused ->
                                NodeModelUtils.findActualNodeFor(element).getStartLine() == number)
                        .stream())
                .findFirst()
                .orElseGet(() -> BreakpointSpec.atLine("", number, 0)));
        return SimulationBreakpoint.add(text.file(), spec.at(libraryName(), number, 0));
    }

    private String libraryName() {
        return BuiltInSources.all().stream()
                .filter(source -> source.text().equals(text.text()))
                .map(SourceText::name)
                .findFirst()
                .orElse("");
    }
}
