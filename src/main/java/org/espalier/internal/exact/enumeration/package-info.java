/** Trying every solution of a tiny instance. */
@NullMarked
package org.espalier.internal.exact.enumeration;

import org.jspecify.annotations.NullMarked;
