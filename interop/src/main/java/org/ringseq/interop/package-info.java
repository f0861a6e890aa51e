/** Adapters for other algebra systems. Each class needs its own host, and no other. */
@NullMarked
package org.ringseq.interop;

import org.jspecify.annotations.NullMarked;
