/**
 * Exact answers over the integers and the rationals: small ones at any index, and early refusal of
 * huge ones. Not API.
 */
@NullMarked
package org.ringseq.recurrence.exact;

import org.jspecify.annotations.NullMarked;
