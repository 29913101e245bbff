/** Seeded instances. */
@NullMarked
package org.espalier.internal.generate;

import org.jspecify.annotations.NullMarked;
