/**
 * Shortest recurrences and lowest terms, with the number theory that Z, Q and Z/m need. Not API.
 */
@NullMarked
package org.ringseq.recurrence.guess;

import org.jspecify.annotations.NullMarked;
