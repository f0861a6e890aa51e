/** Shared by ringseq's own modules. Not API: anything here may change in any release. */
@NullMarked
package org.ringseq.api.internal;

import org.jspecify.annotations.NullMarked;
