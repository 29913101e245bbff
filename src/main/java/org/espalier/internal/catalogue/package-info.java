/** Listing of the clusters that a subproblem admits. */
@NullMarked
package org.espalier.internal.catalogue;

import org.jspecify.annotations.NullMarked;
