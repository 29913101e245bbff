/** How far solutions are from a front. */
@NullMarked
package org.espalier.internal.study.gap;

import org.jspecify.annotations.NullMarked;
