/**
 * The algorithms behind polynomials, on ring arrays listed constant term first. They leave their
 * arguments unchanged. Not API: anything here may change in any release.
 */
@NullMarked
package org.ringseq.poly.internal;

import org.jspecify.annotations.NullMarked;
