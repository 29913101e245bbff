/** Seeded instances. */
@NullMarked
package org.espalier.internal.study.generate;

import org.jspecify.annotations.NullMarked;
