package org.espalier.problem;

/**
 * Where an item is drawn.
 *
 * @param x the horizontal coordinate, or the longitude in degrees
 * @param y the vertical coordinate, or the latitude in degrees
 * @param geographic whether the coordinates are longitude and latitude
 */
public record Position(double x, double y, boolean geographic) {}
