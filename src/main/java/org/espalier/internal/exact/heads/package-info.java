/** Branch and bound on a Lagrangian relaxation that assigns items to the heads of a few clusters. */
@NullMarked
package org.espalier.internal.exact.heads;

import org.jspecify.annotations.NullMarked;
