package org.espalier.lang.syntax;

import org.espalier.lang.AbstractDevsRuntimeModule;

/** Binds the services that need nothing but one file's text. */
public abstract class SyntaxModule extends AbstractDevsRuntimeModule {}
