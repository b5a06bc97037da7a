package org.espalier.scene;

/** One thing in a scene. */
public record Figure(Shape shape, Colour colour) {}
