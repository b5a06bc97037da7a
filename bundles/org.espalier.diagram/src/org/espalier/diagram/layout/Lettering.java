package org.espalier.diagram.layout;

import java.util.List;

/**
 * The styles of text, measured in Helvetica, whose widths Arial and Liberation Sans share. No font is asked, so a layout
 * is the same on every machine.
 */
public enum Lettering {
    TITLE(13, true, false),
    NAME(13, false, false),
    ROLE(12, false, true),
    SMALL(11, false, false);

    /** The fonts that have these widths, in the order in which to look for them. */
    public static final List<String> FAMILIES = List.of("Helvetica", "Arial", "Liberation Sans");

    /** In thousandths of the size, from the space to the tilde. */
    private static final int[] ASCII_WIDTHS = {
        278, 278, 355, 556, 556, 889, 667, 191, 333, 333, 389, 584, 278, 333, 278, 278, 556, 556, 556, 556, 556, 556,
                556, 556,
        556, 556, 278, 278, 584, 584, 584, 556, 1015, 667, 667, 722, 722, 667, 611, 778, 722, 278, 500, 667, 556, 833,
                722, 778,
        667, 778, 722, 667, 611, 722, 667, 944, 667, 667, 611, 278, 278, 278, 469, 556, 333, 556, 556, 500, 556, 556,
                278, 556,
        556, 222, 222, 500, 222, 833, 556, 556, 556, 556, 333, 500, 278, 556, 500, 722, 500, 500, 500, 334, 260, 334,
                584
    };

    private static final int OTHER_ALPHABETS = 700;
    private static final int FIRST_WIDE_CHARACTER = 0x1100;
    private static final double BOLD_WIDENING = 1.1;

    private final int size;
    private final boolean bold;
    private final boolean italic;

    Lettering(int size, boolean bold, boolean italic) {
        this.size = size;
        this.bold = bold;
        this.italic = italic;
    }

    public int size() {
        return size;
    }

    public boolean isBold() {
        return bold;
    }

    public boolean isItalic() {
        return italic;
    }

    public double lineHeight() {
        return size + 3;
    }

    /** From the top of a line to its baseline. */
    public double ascent() {
        return size * 0.86 + 0.8;
    }

    public double widthOf(String text) {
        return text.codePoints().map(Lettering::widthOf).sum() * size / 1000.0 * (bold ? BOLD_WIDENING : 1);
    }

    public double widthOf(List<String> lines) {
        return lines.stream().mapToDouble(this::widthOf).max().orElse(0);
    }

    private static int widthOf(int character) {
        if (character >= ' ' && character <= '~') {
            return ASCII_WIDTHS[character - ' '];
        }
        return character < FIRST_WIDE_CHARACTER ? OTHER_ALPHABETS : 1000;
    }
}
