package org.espalier.ui.team.compare;

import java.util.EnumMap;
import java.util.Map;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.swt.graphics.Image;
import org.espalier.interchange.diff.Change;
import org.espalier.ui.Icons;

/** Shows a change with a sign for its kind. */
final class RowLabels extends LabelProvider {
    private final ResourceManager images = new LocalResourceManager(JFaceResources.getResources());
    private final Map<Change.Kind, Image> signs = new EnumMap<>(Change.Kind.class);

    @Override
    public String getText(Object row) {
        return ((Row) row).text();
    }

    @Override
    public Image getImage(Object row) {
        return signs.computeIfAbsent(
                ((Row) row).kind(), kind -> images.create(Icons.of(RowLabels.class, iconOf(kind))));
    }

    private static String iconOf(Change.Kind kind) {
        return switch (kind) {
            case ADDED -> "change-added";
            case REMOVED -> "change-removed";
            case CHANGED, RENAMED -> "change-changed";
            case MOVED, REORDERED -> "change-moved";
            case ENCLOSES -> "change-encloses";
        };
    }

    @Override
    public void dispose() {
        images.dispose();
        super.dispose();
    }
}
