/** The time that a run has, and how a step unwinds when it is spent. */
@NullMarked
package org.espalier.internal.budget;

import org.jspecify.annotations.NullMarked;
