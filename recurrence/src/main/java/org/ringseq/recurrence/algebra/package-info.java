/** The denominators of termwise products and of subsequences. Not API. */
@NullMarked
package org.ringseq.recurrence.algebra;

import org.jspecify.annotations.NullMarked;
