/** {@link org.ringseq.laws.RingLaws}, the tests that every ring should pass, and generators. */
@NullMarked
package org.ringseq.laws;

import org.jspecify.annotations.NullMarked;
