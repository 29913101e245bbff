/** The least cut into a few large clusters, by peeling off one with a short boundary. */
@NullMarked
package org.espalier.internal.exact.peeling;

import org.jspecify.annotations.NullMarked;
