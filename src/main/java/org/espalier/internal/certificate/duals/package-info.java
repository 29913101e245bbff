/** Finds trees of branchings and duals. Nothing here is trusted: the checker reads what it writes. */
@NullMarked
package org.espalier.internal.certificate.duals;

import org.jspecify.annotations.NullMarked;
