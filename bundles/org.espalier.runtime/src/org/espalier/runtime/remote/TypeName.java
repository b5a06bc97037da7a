package org.espalier.runtime.remote;

import java.io.Serializable;
import java.util.List;

/** Names a type or a model to a process that has its own declaration of it. */
public record TypeName(String name, List<TypeName> arguments) implements Serializable {}
