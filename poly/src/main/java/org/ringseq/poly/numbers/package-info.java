/** Number theory for polynomials over any ring that offers a view of its numbers. Not API. */
@NullMarked
package org.ringseq.poly.numbers;

import org.jspecify.annotations.NullMarked;
