package org.espalier.lsp;

import java.util.List;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.WorkspaceFolder;
import org.eclipse.lsp4j.services.WorkspaceService;

/** Follows the client's folders, and the changes that others make in them. */
public record Folders(Workspace workspace, Diagnostics diagnostics) implements WorkspaceService {
    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams change) {
        workspace.changeFolders(
                urisOf(change.getEvent().getAdded()), urisOf(change.getEvent().getRemoved()));
        diagnostics.renew();
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams change) {
        workspace.rescan();
        diagnostics.renew();
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams change) {}

    private static List<String> urisOf(List<WorkspaceFolder> folders) {
        return folders.stream().map(WorkspaceFolder::getUri).toList();
    }
}
