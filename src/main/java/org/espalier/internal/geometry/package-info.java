/** Graphs made from positions: which points of a plane or a sphere, and which polygons, are neighbours. */
@NullMarked
package org.espalier.internal.geometry;

import org.jspecify.annotations.NullMarked;
