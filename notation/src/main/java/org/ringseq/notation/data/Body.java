package org.ringseq.notation.data;

import java.util.ArrayList;
import java.util.List;

/** The numbers of a list or matrix once all round them is peeled off, and what the layers said. */
final class Body {
  Range range;

  /** The last line of words above the numbers; empty if there is none. */
  Range heading;

  /** The dots that end a list; empty if there are none. */
  Range ellipsis;

  /** The sizes that a constructor was given. */
  final List<Range> sizes = new ArrayList<>();

  /** Whether a constructor or an environment, or else plain brackets, held the numbers. */
  boolean enclosed;

  /** Whether some layer other than a heading or a label shows this to be another system's list. */
  boolean printed;

  /** Whether what look like rows are columns. */
  boolean byColumns;

  private boolean byRows;

  /** Never fails: what is not understood stays in the range, for the reader of cells to refuse. */
  Body(Range text) {
    range = text;
    heading = text.before(text.from);
    ellipsis = heading;
    while (!range.isEmpty()
        && (ending()
            || prompt()
            || wrapper()
            || constructor()
            || label()
            || heading()
            || footer())) {
      // Each pass peels one layer.
    }
  }

  /** Peels the last brackets, and returns the rows, whether brackets, marks or lines part them. */
  Grid grid(boolean semicolonsEndRows) {
    if (range.isBracketed() || !Grid.hasBracketedRows(range)) {
      brackets();
    }
    if (Grid.hasBracketedRows(range)) {
      return Grid.ofBrackets(range);
    }
    if (range.text().contains("\\\\")) {
      return Grid.partedBy("\\\\", range);
    }
    // Outside brackets, the semicolons of several lines are those of a CSV file.
    return semicolonsEndRows && range.hasAny(";") && (enclosed || !range.hasAny("\n"))
        ? Grid.partedBy(";", range)
        : Grid.ofLines(range);
  }

  /** Refuses a size that a constructor was given, unless it is the one found. */
  void requireSize(int found) {
    for (Range size : sizes) {
      if (!size.text().equals(Integer.toString(found))) {
        throw size.error("this size differs from the " + found + " that the values make");
      }
    }
  }

  private void brackets() {
    String quote = String.valueOf(range.first());
    if ("\"'".contains(quote) && range.find(range.from + 1, quote) == range.to - 1) {
      range = range.inside();
    }
    if (range.isBracketed()) {
      range = range.inside();
      enclosed = true;
      while (ending()) {
        // Each pass cuts one ending.
      }
    } else if (Range.nesting(range.first()) > 0 && range.closing() == Range.NO_MATCH) {
      throw range.before(range.from + 1).error("this bracket is never closed by its like");
    }
  }

  private boolean keep(Range inner) {
    range = inner;
    return true;
  }

  private boolean ending() {
    Range listed = Words.withoutEllipsis(range);
    if (listed.to < range.to) {
      ellipsis = range.after(listed.to);
      return keep(listed);
    }
    Range rest = range.before(range.to - 1);
    if (Dialects.TRANSPOSES.indexOf(range.last()) >= 0 && rest.isBracketed()) {
      byColumns = !byColumns;
      return keep(rest);
    }
    boolean maple = range.last() == ':' && Range.nesting(range.at(range.to - 2)) < 0;
    return (range.last() == '.' || range.last() == ';' || maple) && keep(rest);
  }

  private boolean prompt() {
    int end = range.match(Dialects.PROMPTS);
    printed |= end >= 0;
    return end >= 0 && keep(range.after(end));
  }

  private boolean wrapper() {
    for (String[] wrapper : Dialects.WRAPPERS) {
      int start = range.match(wrapper[0]);
      if (start >= 0 && range.after(start).endsWith(wrapper[1])) {
        enclosed = true;
        printed = true;
        return keep(range.part(start, range.to - wrapper[1].length()));
      }
    }
    // Maple's <1,2;3,4>. With a bar it would list columns.
    boolean maple = range.first() == '<' && range.last() == '>' && range.count("<|") == 1;
    enclosed |= maple;
    return maple && keep(range.inside());
  }

  /** Tells whether a text is the name of a constructor, and then one pair of brackets. */
  private static boolean isConstructor(Range text) {
    int name = text.match(Dialects.CONSTRUCTORS);
    return name >= 0 && text.after(name).isBracketed();
  }

  /** The arguments of a constructor are its values, or else one list and some options. */
  private boolean constructor() {
    if (!isConstructor(range)) {
      return false;
    }
    Range brackets = range.after(range.match(Dialects.CONSTRUCTORS));
    List<Range> lists = new ArrayList<>();
    List<Range> options = new ArrayList<>();
    for (Range argument : brackets.inside().split(",")) {
      (argument.isBracketed() || isConstructor(argument) ? lists : options).add(argument);
    }
    boolean oneList = lists.size() == 1;
    if (oneList && !options.stream().allMatch(Body::isOption)) {
      return false;
    }
    printed = true;
    byColumns ^= range.startsWith(Dialects.BY_COLUMNS) && !byRows;
    for (Range option : oneList ? options : List.<Range>of()) {
      byRows |= option.fits(Dialects.BY_ROWS);
      if (option.fits(Dialects.SIZES)) {
        sizes.add(option.after(option.match("@ =")));
      }
    }
    return keep(oneList ? lists.get(0) : brackets);
  }

  private static boolean isOption(Range text) {
    return text.fits(Dialects.SIZES) || text.fits(Dialects.HARMLESS) || text.fits(Dialects.BY_ROWS);
  }

  /** "Year: 2024" above a column is a heading; a label is followed by brackets or a whole list. */
  private boolean label() {
    Range line = range.firstLine();
    Range values = Words.afterLabel(line);
    Range rest = range.after(values.from);
    boolean opens = "([{\\<".indexOf(values.first()) >= 0 || isConstructor(rest);
    boolean lists =
        (line.to == range.to || line.last() == ',')
            && Words.isNumeric(values)
            && !Headings.isRule(values);
    if (values.from == line.from || !(opens || lists)) {
      return false;
    }
    range.note("skipped the label " + line.before(values.from));
    return keep(rest);
  }

  private boolean heading() {
    Range line = range.firstLine();
    Range below = range.after(line.to);
    // A rule with nothing above or below it is a slip, and no empty list.
    boolean alone = below.isEmpty() && heading.isEmpty();
    if (enclosed || alone || Headings.isSideways(range) || Headings.isRowUnder(heading, line)) {
      return false;
    }
    // An empty cell between titles is spacing, but above the numbers it is a missing term.
    boolean spacing = line.fits("\"\"") && Words.hasWord(below.firstLine());
    if (line.fits(Dialects.BREAKS) || Headings.isRule(line) || spacing) {
      return keep(below);
    }
    if (below.isEmpty()
        || !Headings.isHeading(line, below.firstLine())
        || Headings.isTermUnder(heading, line)) {
      return false;
    }
    range.note("skipped the heading " + line);
    heading = line;
    return keep(below);
  }

  private boolean footer() {
    Range line = range.lastLine();
    if (enclosed
        || line.from == range.from
        || !Headings.isFooter(line)
        || Headings.isSideways(range)
        || Headings.isRowUnder(heading, line)) {
      return false;
    }
    range.note("skipped the last line " + line);
    return keep(range.before(line.from));
  }
}
