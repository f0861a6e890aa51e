/** {@link org.ringseq.recurrence.LinearRecurrence} and what can be computed from one. */
@NullMarked
package org.ringseq.recurrence;

import org.jspecify.annotations.NullMarked;
