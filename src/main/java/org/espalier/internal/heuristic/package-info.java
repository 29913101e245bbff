/** The paper's strategies, and the choice of a tree over given clusters. */
@NullMarked
package org.espalier.internal.heuristic;

import org.jspecify.annotations.NullMarked;
