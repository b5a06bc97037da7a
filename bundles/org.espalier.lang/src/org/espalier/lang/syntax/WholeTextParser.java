package org.espalier.lang.syntax;

import org.espalier.lang.parser.antlr.DevsParser;

/** The generated parser, always run over the whole text. */
public final class WholeTextParser extends DevsParser {

    /** How a token is scanned can depend on its neighbours, so an edited region cannot be parsed on its own. */
    @Override
    protected boolean isReparseSupported() {
        return false;
    }
}
