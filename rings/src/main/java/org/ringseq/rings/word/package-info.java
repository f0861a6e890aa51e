/** The integers modulo a number below 2^63, packed in arrays of longs. Not API. */
@NullMarked
package org.ringseq.rings.word;

import org.jspecify.annotations.NullMarked;
