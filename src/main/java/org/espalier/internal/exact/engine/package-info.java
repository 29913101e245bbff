/** A small solver-neutral constraint model, and its translations. Only this package touches CP-SAT and Choco. */
@NullMarked
package org.espalier.internal.exact.engine;

import org.jspecify.annotations.NullMarked;
