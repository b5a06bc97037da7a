package org.espalier.scene.painting;

/** A place in a picture. y points down. */
public record Pixel(double x, double y) {}
