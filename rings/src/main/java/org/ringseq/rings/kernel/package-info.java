/**
 * The number-theoretic transform, modulo one prime or several. Not API.
 *
 * <p>HotSpot turns a loop into SIMD instructions only if it uses one index in several arrays. So a
 * polynomial is held as a grid of separate rows, and every butterfly combines two whole rows. A
 * transform works across the rows, transposes, and works across the rows again.
 */
@NullMarked
package org.ringseq.rings.kernel;

import org.jspecify.annotations.NullMarked;
