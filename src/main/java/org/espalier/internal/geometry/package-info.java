/** Graphs made from positions. */
@NullMarked
package org.espalier.internal.geometry;

import org.jspecify.annotations.NullMarked;
