package org.espalier.diagram.drawing;

/** The colours of a diagram, by their purpose. Those of the light theme also print well in grey. */
public enum Ink {
    PAPER(0xFFFFFF, 0x1E1F22),
    PANEL(0xF6F7F9, 0x292B30),
    BORDER(0xA9B0BA, 0x5E646E),
    LINE(0x39414D, 0xB9C0CA),
    TEXT(0x14181F, 0xE8EAED),
    DETAIL(0x454E5B, 0xB9C0CA),
    FADED(0xA3AAB4, 0x707680),
    BLUE(0xE2ECF9, 0x263B57),
    GREEN(0xE1F1E3, 0x27432F),
    AMBER(0xFBF0D5, 0x4A3E1F),
    VIOLET(0xECE5F6, 0x3C3154),
    SELECTED(0x1967D2, 0x6FAEFF),
    ACTIVE(0xC25400, 0xFFA24D),
    WARNING(0x946400, 0xE5B83C),
    ERROR(0xCF222E, 0xFF6B6B);

    private final int light;
    private final int dark;

    Ink(int light, int dark) {
        this.light = light;
        this.dark = dark;
    }

    /** As 0xRRGGBB. */
    public int rgb(boolean isDark) {
        return isDark ? dark : light;
    }
}
