/** The interface between the exact methods, one in each sub-package, and the scheduler that runs them. */
@NullMarked
package org.espalier.internal.exact;

import org.jspecify.annotations.NullMarked;
