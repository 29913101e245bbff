/** The immutable values of the library: instances, models, solutions and results. */
@NullMarked
package org.espalier.problem;

import org.jspecify.annotations.NullMarked;
