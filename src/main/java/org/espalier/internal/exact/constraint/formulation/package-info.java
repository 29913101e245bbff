/** The model builder: clusters in two formulations, the tree over them, and one encoder for each criterion. */
@NullMarked
package org.espalier.internal.exact.constraint.formulation;

import org.jspecify.annotations.NullMarked;
