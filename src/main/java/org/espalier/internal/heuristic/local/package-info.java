/** Local search: simulated annealing over clusters, links, root and layers, scored incrementally. */
@NullMarked
package org.espalier.internal.heuristic.local;

import org.jspecify.annotations.NullMarked;
