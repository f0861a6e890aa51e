/** Periods modulo m, and the factoring that they need. Not API. */
@NullMarked
package org.ringseq.recurrence.period;

import org.jspecify.annotations.NullMarked;
