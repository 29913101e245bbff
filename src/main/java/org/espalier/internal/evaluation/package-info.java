/** The independent evaluator. It shares no code with the encoders. */
@NullMarked
package org.espalier.internal.evaluation;

import org.jspecify.annotations.NullMarked;
