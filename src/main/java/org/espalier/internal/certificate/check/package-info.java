/** Checks that boxes are empty, in whole numbers and without a solver. docs/evidence.md specifies and proves each rule. */
@NullMarked
package org.espalier.internal.certificate.check;

import org.jspecify.annotations.NullMarked;
