package org.espalier.ui.results.plot;

import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;

/** Something that can be drawn at any size, on the screen or for a file. */
public interface Picture {
    void draw(Pen pen, Point size);

    default ImageData render(Point size) {
        Image image = new Image(Display.getCurrent(), size.x, size.y);
        GC gc = new GC(image);
        try {
            draw(new Pen(gc, Colours.LIGHT), size);
            return image.getImageData();
        } finally {
            gc.dispose();
            image.dispose();
        }
    }
}
