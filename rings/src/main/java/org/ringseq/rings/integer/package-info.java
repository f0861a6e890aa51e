/** The integers, with arithmetic on huge ones through the transform. Not API. */
@NullMarked
package org.ringseq.rings.integer;

import org.jspecify.annotations.NullMarked;
