/** A resolved problem in whole numbers, shared by the evaluator, the heuristics and the search. */
@NullMarked
package org.espalier.internal.core;

import org.jspecify.annotations.NullMarked;
