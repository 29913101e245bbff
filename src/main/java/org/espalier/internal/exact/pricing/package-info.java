/** Branch and price: set partitioning in which the clusters are not listed, but found by their reduced cost. */
@NullMarked
package org.espalier.internal.exact.pricing;

import org.jspecify.annotations.NullMarked;
