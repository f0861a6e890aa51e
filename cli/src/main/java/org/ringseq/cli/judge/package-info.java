/** Contest problems, in their judges' formats. */
@NullMarked
package org.ringseq.cli.judge;

import org.jspecify.annotations.NullMarked;
