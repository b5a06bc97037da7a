package org.espalier.scene;

/** The colours of {@code espalier.scenes}. */
public enum Colour {
    GREY(0x7b848c, 0x9aa1a9),
    BLUE(0x1769b5, 0x62aef2),
    ORANGE(0xd96a00, 0xf5a04f),
    GREEN(0x3d8b4f, 0x62c98d),
    RED(0xd03030, 0xff6b6b),
    PURPLE(0xa23fa0, 0xdb93da),
    TEAL(0x0b8391, 0x4fc8d4),
    BROWN(0x96734f, 0xb08d68);

    private final int onLight;
    private final int onDark;

    Colour(int onLight, int onDark) {
        this.onLight = onLight;
        this.onDark = onDark;
    }

    public int rgb(boolean dark) {
        return dark ? onDark : onLight;
    }
}
