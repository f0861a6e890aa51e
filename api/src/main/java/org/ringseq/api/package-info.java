/** {@link org.ringseq.api.Ring}, the capabilities a ring may offer, and the exceptions. */
@NullMarked
package org.ringseq.api;

import org.jspecify.annotations.NullMarked;
