/** Set partitioning with a column for each cluster and each distance from the centre of a shallow tree. */
@NullMarked
package org.espalier.internal.exact.levels;

import org.jspecify.annotations.NullMarked;
