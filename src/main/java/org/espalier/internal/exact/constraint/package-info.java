/** The method for every subproblem: a constraint model, given to CP-SAT or Choco. */
@NullMarked
package org.espalier.internal.exact.constraint;

import org.jspecify.annotations.NullMarked;
