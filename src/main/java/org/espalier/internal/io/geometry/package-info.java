/** Finds which points of a plane or a sphere are neighbours. */
@NullMarked
package org.espalier.internal.io.geometry;

import org.jspecify.annotations.NullMarked;
