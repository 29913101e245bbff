/** What counting and spanning trees prove without a solver. */
@NullMarked
package org.espalier.internal.bound;

import org.jspecify.annotations.NullMarked;
