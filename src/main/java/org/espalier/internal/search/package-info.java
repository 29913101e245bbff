/** The exact search: the front, its subproblems, and what is known of them. */
@NullMarked
package org.espalier.internal.search;

import org.jspecify.annotations.NullMarked;
