/** Reads and writes instances, models, solutions and results. */
@NullMarked
package org.espalier.internal.io;

import org.jspecify.annotations.NullMarked;
