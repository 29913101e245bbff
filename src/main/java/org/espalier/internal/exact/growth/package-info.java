/** Branch and bound that grows a few large clusters item by item, for the least wiring or cost. */
@NullMarked
package org.espalier.internal.exact.growth;

import org.jspecify.annotations.NullMarked;
