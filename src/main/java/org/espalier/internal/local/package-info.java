/** Local search: simulated annealing over clusters, links, root and layers, scored incrementally. */
@NullMarked
package org.espalier.internal.local;

import org.jspecify.annotations.NullMarked;
