/** The resolved problem in whole numbers, and the criteria's traits. */
@NullMarked
package org.espalier.internal.model;

import org.jspecify.annotations.NullMarked;
