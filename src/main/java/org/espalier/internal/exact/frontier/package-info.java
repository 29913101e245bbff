/** Dynamic programming over whole solutions, edge by edge along a narrow frontier. */
@NullMarked
package org.espalier.internal.exact.frontier;

import org.jspecify.annotations.NullMarked;
