/** The integers modulo a number of 2^63 or more. Not API. */
@NullMarked
package org.ringseq.rings.wide;

import org.jspecify.annotations.NullMarked;
