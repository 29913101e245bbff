/** Graphs made from positions: which points of a plane or a sphere are neighbours. */
@NullMarked
package org.espalier.internal.geometry;

import org.jspecify.annotations.NullMarked;
