/** The syntax of each instance format. Readers report what a file says, and leave its meaning to the caller. */
@NullMarked
package org.espalier.internal.io.format;

import org.jspecify.annotations.NullMarked;
