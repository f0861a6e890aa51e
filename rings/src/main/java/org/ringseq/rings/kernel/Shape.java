package org.ringseq.rings.kernel;

/**
 * How a transform's points are laid out.
 *
 * <p>Coefficient {@code r * columns + c} starts in row r, column c. The transform is truncated to
 * its first {@code rows} rows, out of a power of two. After the transposition each of those rows is
 * a lane, and the lanes are grouped in panels that fit the cache.
 *
 * @param logLength the binary logarithm of the length before truncation
 * @param rows a multiple of 8, above half of {@link #allRows}
 */
public record Shape(int logLength, int rows) {
  /** The shortest transform: 8 rows of 8. */
  public static final int MIN_LOG_LENGTH = 6;

  private static final int MAX_LOG_COLUMNS = 9;
  private static final int MAX_LANES = 256;

  /** Lengths go up in steps of this fraction of a power of two. */
  private static final int STEPS = 16;

  /** Returns the shape with the fewest points that has at least {@code length}. */
  public static Shape of(int length) {
    int logLength =
        Math.max(
            MIN_LOG_LENGTH, Integer.SIZE - Integer.numberOfLeadingZeros(Math.max(1, length) - 1));
    int allRows = 1 << (logLength - logColumns(logLength));
    int step = Math.max(8, allRows / STEPS);
    int steps = ((Math.max(1, length) - 1) >> logColumns(logLength)) / step + 1;
    return new Shape(logLength, steps * step);
  }

  private static int logColumns(int logLength) {
    return Math.min(MAX_LOG_COLUMNS, logLength / 2);
  }

  int logColumns() {
    return logColumns(logLength);
  }

  /** Returns the number of coefficients in a row. */
  public int columns() {
    return 1 << logColumns();
  }

  /** Returns the number of points. */
  public int length() {
    return rows << logColumns();
  }

  int allRows() {
    return 1 << (logLength - logColumns());
  }

  int panelWidth() {
    return Math.min(MAX_LANES, allRows());
  }

  int panels() {
    return (rows + panelWidth() - 1) / panelWidth();
  }

  /** Returns the lanes in use in a panel: all, except perhaps in the last. */
  int lanes(int panel) {
    return Math.min(panelWidth(), rows - panel * panelWidth());
  }
}
