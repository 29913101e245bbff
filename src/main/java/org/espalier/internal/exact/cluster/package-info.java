/** The rules on a single cluster, and the listing of the clusters that keep them. Several methods share these. */
@NullMarked
package org.espalier.internal.exact.cluster;

import org.jspecify.annotations.NullMarked;
