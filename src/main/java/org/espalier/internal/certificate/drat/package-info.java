/** The checker of DRAT refutations. */
@NullMarked
package org.espalier.internal.certificate.drat;

import org.jspecify.annotations.NullMarked;
