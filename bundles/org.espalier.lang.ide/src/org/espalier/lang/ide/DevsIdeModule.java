package org.espalier.lang.ide;

/** Binds Xtext's editor services. The generator requires this class, and writes its superclass. */
public class DevsIdeModule extends AbstractDevsIdeModule {}
