package org.ringseq.notation.data;

import com.google.common.collect.Iterables;
import com.google.common.collect.Lists;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A square table with a label before each row, and usually a heading of the columns' labels, as
 * pandas, R and spreadsheets write it. If both name the same states, the columns are put in the
 * order of the rows.
 */
final class LabelledTable {
  /** In order of preference: a comma may also be a decimal mark. */
  private static final List<String> SEPARATORS = List.of("\t", ";", "|", ",");

  private static final String BLANKS = " \t";
  private static final String MARKUP = "[]{}=\\";
  private static final Set<String> MARGINS = Set.of("total", "totals", "grand total", "sum", "all");

  /** A line and its fields. Unlike cells, these may be empty, or have several words. */
  private record Line(Range text, List<Range> fields) {
    Range label() {
      return fields.get(0);
    }

    List<Range> last(int count) {
      return fields.subList(fields.size() - count, fields.size());
    }

    List<Range> values() {
      return last(fields.size() - 1);
    }

    boolean isRow() {
      return fields.size() > 1
          && !label().isEmpty()
          && values().stream().anyMatch(LabelledTable::isValue);
    }
  }

  private final String separator;
  private final List<Line> rows;

  /** The nearest line above the rows that has a label for each column. */
  private final @Nullable Line heading;

  /** All the lines that are no rows. */
  private final List<Line> others;

  private LabelledTable(Range text) {
    List<Range> texts = text.pieces("\n").stream().filter(line -> !Headings.isRule(line)).toList();
    separator =
        SEPARATORS.stream()
            .filter(mark -> texts.stream().filter(line -> line.hasAny(mark)).count() > 1)
            .findFirst()
            .orElse(BLANKS);
    others = lines(texts, separator);
    int end = others.size();
    while (end > 0 && !others.get(end - 1).isRow()) {
      end--;
    }
    int first = end;
    while (first > 0 && others.get(first - 1).isRow()) {
      first--;
    }
    if (end - first > 1 && isNumberedHeading(others.get(first), others.subList(first + 1, end))) {
      first++;
    }
    rows = List.copyOf(others.subList(first, end));
    others.subList(first, end).clear();
    Set<Integer> widths = Set.of(rows.size(), rows.size() + 1);
    heading =
        Lists.reverse(others.subList(0, first)).stream()
            .filter(line -> widths.contains(line.fields.size()))
            .findFirst()
            .orElse(null);
  }

  /** Returns the values of the table, unless the text is no such table. */
  static Optional<Grid> read(Range text) {
    if (!text.hasAny("\n") || text.isBracketed() || isBlockOfNumbers(text)) {
      return Optional.empty();
    }
    LabelledTable table = new LabelledTable(text);
    // The titles of a plain matrix, such as "Table 1", can pass for rows, though not for a square.
    return table.isLabelled()
            && (table.isSquare() || !isPlain(new Body(Range.all(text.source, Data.SILENCE))))
        ? Optional.of(table.values())
        : Optional.empty();
  }

  /** Labels that are numbers need a heading, which is one field shorter than the rows. */
  private static boolean isBlockOfNumbers(Range text) {
    String marks = Dialects.SEPARATORS + BLANKS;
    return text.startsWith("#", "\"#")
        && text.firstLine().pieces(marks).size() == text.lastLine().pieces(marks).size()
        && !Words.hasWord(text);
  }

  private static boolean isPlain(Body body) {
    return body.enclosed || Range.nesting(body.range.first()) > 0 || !Words.hasWord(body.range);
  }

  private static List<Line> lines(List<Range> texts, String separator) {
    List<Line> lines = texts.stream().map(text -> new Line(text, fields(text, separator))).toList();
    // A spreadsheet may have unused columns on the left, and Markdown has a bar there.
    int unused =
        lines.stream()
            .filter(line -> line.fields.stream().filter(field -> !field.isEmpty()).count() > 1)
            .mapToInt(line -> Iterables.indexOf(line.fields, field -> !field.isEmpty()))
            .min()
            .orElse(0);
    lines.forEach(line -> line.fields.subList(0, Math.min(unused, line.fields.size())).clear());
    return new ArrayList<>(lines);
  }

  private static List<Range> fields(Range line, String separator) {
    List<Range> fields = new ArrayList<>();
    // Tabs before the line part empty fields.
    int start = line.source.text().lastIndexOf('\n', line.from) + 1;
    boolean quoted = false;
    for (int at = start; at <= line.to; at++) {
      quoted ^= line.at(at) == '"';
      if (at == line.to || (!quoted && separator.indexOf(line.at(at)) >= 0)) {
        Range field = line.part(start, at);
        if (!field.isEmpty() || !separator.equals(BLANKS)) {
          fields.add(field.first() == '"' && field.last() == '"' ? field.inside() : field);
        }
        start = at + 1;
      }
    }
    while (!fields.isEmpty() && fields.get(fields.size() - 1).isEmpty()) {
      fields.remove(fields.size() - 1);
    }
    // Between blanks, the words before a row's first value are one label.
    int words = Iterables.indexOf(fields, LabelledTable::isValue);
    if (separator.equals(BLANKS) && words > 1) {
      fields.set(0, fields.get(0).through(fields.get(words - 1)));
      fields.subList(1, words).clear();
    }
    return fields;
  }

  private static boolean isValue(Range field) {
    return MatrixEntries.isWord(field)
        || (!field.isEmpty() && !Words.hasWord(field) && !field.hasAny(MARKUP));
  }

  private static List<String> names(List<Range> labels) {
    return labels.stream().map(label -> label.text().replaceFirst(":$", "")).toList();
  }

  private static List<String> labels(List<Line> rows) {
    return names(Lists.transform(rows, Line::label));
  }

  private static boolean hasLabelsOf(List<Line> rows, Line heading) {
    return Set.copyOf(names(heading.last(rows.size()))).equals(Set.copyOf(labels(rows)));
  }

  /** A heading of numbers repeats the labels of the rows, after a blank or a name in its corner. */
  private static boolean isNumberedHeading(Line line, List<Line> rows) {
    int corner = line.fields.size() - rows.size();
    boolean blank = line.text.at(line.text.from - 1) != '\n' || line.text.first() == '"';
    return (corner == 1 ? !isValue(line.label()) : corner == 0 && blank) && hasLabelsOf(rows, line);
  }

  private boolean isSquare() {
    return rows.stream().allMatch(row -> row.values().size() == rows.size());
  }

  private boolean isLabelled() {
    if (rows.isEmpty()) {
      return false;
    }
    boolean sameLabels = heading != null && hasLabelsOf(rows, heading);
    // Labels that are numbers could be a column too many, so they must be plainly labels.
    boolean plainly =
        rows.stream().noneMatch(row -> isValue(row.label()))
            || (heading != null && isSquare() && (sameLabels || areNumbered(labels(rows))));
    // Beside a line of plain numbers, "Total 4" or "Year, 2024" is a title or a footer, and no row.
    Line numbered = heading != null && (sameLabels || heading.label().isEmpty()) ? heading : null;
    return plainly
        && (rows.size() > 1 || (sameLabels && !isValue(rows.get(0).label())))
        && others.stream().noneMatch(line -> !line.equals(numbered) && isValue(line.text))
        && rows.stream().flatMap(row -> row.values().stream()).noneMatch(v -> v.hasAny(MARKUP));
  }

  private static boolean areNumbered(List<String> labels) {
    int start = labels.get(0).equals("0") ? 0 : 1;
    return IntStream.range(0, labels.size()).allMatch(i -> labels.get(i).equals("" + (start + i)));
  }

  private Grid values() {
    int size = rows.size();
    for (Line row : rows) {
      if (MARGINS.contains(row.label().text().toLowerCase(Locale.ROOT))) {
        throw row.text.error(
            "this looks like a row of totals; remove it and any such column, or rename the state");
      }
    }
    for (Line row : rows) {
      if (row.values().size() != size) {
        throw Matrices.notSquare(row.text, size, row.values().size());
      }
      if (row.values().stream().anyMatch(Range::isEmpty)) {
        throw row.text.error("a value is missing in this row");
      }
    }
    for (Line line : Iterables.filter(others, other -> !other.equals(heading))) {
      if (size > 1 && line.fields.size() > size && !separator.equals(BLANKS)) {
        throw line.text.error(
            "this line does not fit the table, which has " + size + " rows of numbers");
      }
      line.text.note("skipped the line " + line.text);
    }
    List<Integer> order = order();
    Range label = rows.get(0).label();
    label.note("the first column holds the labels of the rows, from " + label + " on");
    List<Cell> cells = new ArrayList<>();
    for (Line row : rows) {
      order.forEach(column -> cells.add(new Cell(row.values().get(column), Cell.Gap.COLUMN)));
    }
    return Grid.ofWidth(cells, size);
  }

  /** Returns, for each row, the column that has its label. Unrelated labels keep their order. */
  private List<Integer> order() {
    List<String> labels = labels(rows);
    List<String> columns = heading == null ? labels : names(heading.last(rows.size()));
    if (!columns.containsAll(labels)) {
      labels = labels.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
      columns = columns.stream().map(name -> name.toLowerCase(Locale.ROOT)).toList();
    }
    if (labels.equals(columns)
        || Collections.disjoint(labels, columns)
        || (isValue(rows.get(0).label()) && !columns.containsAll(labels))) {
      return IntStream.range(0, rows.size()).boxed().toList();
    }
    List<Integer> order = labels.stream().map(columns::indexOf).toList();
    for (int i = 0; i < rows.size(); i++) {
      Range label = rows.get(i).label();
      if (order.get(i) < 0 || order.indexOf(order.get(i)) < i) {
        throw label.error(
            "the columns have only some of the labels of the rows, and none is left for " + label);
      }
    }
    rows.get(0).text.note("the columns are put in the order of the rows");
    return order;
  }
}
