/** Dynamic programming, where the instance is a tree. */
@NullMarked
package org.espalier.internal.exact.tree;

import org.jspecify.annotations.NullMarked;
