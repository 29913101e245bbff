/** Spelling of numbers and of messages. */
@NullMarked
package org.espalier.internal.text;

import org.jspecify.annotations.NullMarked;
