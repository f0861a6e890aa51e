/** Immutable polynomials and truncated power series over any ring. */
@NullMarked
package org.ringseq.poly;

import org.jspecify.annotations.NullMarked;
