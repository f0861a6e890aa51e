/** {@link org.ringseq.rings.Rings}, which makes the built-in rings. */
@NullMarked
package org.ringseq.rings;

import org.jspecify.annotations.NullMarked;
