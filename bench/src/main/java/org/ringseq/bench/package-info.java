/** Benchmarks, and the comparison with other libraries. They use the public API alone. */
@NullMarked
package org.ringseq.bench;

import org.jspecify.annotations.NullMarked;
