/** Writes a problem as data for the MiniZinc model {@code models/espalier.mzn}. */
@NullMarked
package org.espalier.internal.io.minizinc;

import org.jspecify.annotations.NullMarked;
