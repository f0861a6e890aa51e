/** The solvers, each written once for every ring. They name no concrete ring. Not API. */
@NullMarked
package org.ringseq.recurrence.solver;

import org.jspecify.annotations.NullMarked;
