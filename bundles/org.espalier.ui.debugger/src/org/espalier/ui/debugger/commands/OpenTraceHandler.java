package org.espalier.ui.debugger.commands;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.handlers.HandlerUtil;
import org.espalier.ui.debugger.timeline.TraceOpener;

/** Asks for a trace file, which may lie outside the workspace, and shows it in the event views. */
public final class OpenTraceHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        Optional.ofNullable(new FileDialog(HandlerUtil.getActiveShell(event), SWT.OPEN).open())
                .map(Path::of)
                .ifPresent(TraceOpener::open);
        return null;
    }
}
