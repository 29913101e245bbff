/** How far solutions are from a front. */
@NullMarked
package org.espalier.internal.gap;

import org.jspecify.annotations.NullMarked;
