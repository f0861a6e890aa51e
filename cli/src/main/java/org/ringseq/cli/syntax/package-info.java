/** Text as people type and save it, with the one tokenizer and expression grammar. */
@NullMarked
package org.ringseq.cli.syntax;

import org.jspecify.annotations.NullMarked;
