/** The forms of a sequence, a list of terms and a matrix, read into the library's types. */
@NullMarked
package org.ringseq.cli.forms;

import org.jspecify.annotations.NullMarked;
