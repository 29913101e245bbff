/** Writes and verifies certificates: evidence for a front that can be checked without a solver. */
@NullMarked
package org.espalier.internal.certificate;

import org.jspecify.annotations.NullMarked;
