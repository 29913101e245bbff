/** Many instances and models into one table, through a folder that survives a killed run. */
@NullMarked
package org.espalier.internal.study.batch;

import org.jspecify.annotations.NullMarked;
