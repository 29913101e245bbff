/** Writes a problem as data for the MiniZinc model {@code models/espalier.mzn}. */
@NullMarked
package org.espalier.internal.minizinc;

import org.jspecify.annotations.NullMarked;
