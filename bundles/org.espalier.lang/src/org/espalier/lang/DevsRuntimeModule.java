package org.espalier.lang;

import org.espalier.lang.syntax.SyntaxModule;

/** Binds the services that give parsed text its meaning: linking and validation. */
public class DevsRuntimeModule extends SyntaxModule {}
