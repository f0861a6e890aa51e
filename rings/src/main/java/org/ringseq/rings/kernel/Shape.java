package org.ringseq.rings.kernel;

/**
 * How a transform's points are laid out.
 *
 * <p>Coefficient {@code r * columns + c} starts in row r, column c. The transform is truncated to
 * its first {@code rows} rows, out of a power of two. After the transposition each of those rows is
 * a lane, and the lanes are grouped in panels that fit the cache.
 *
 * <p>A short transform would have short rows and few lanes, on which vector loops are slow. It is
 * <em>folded</em> instead: its rows are several times longer, and each becomes so many lanes.
 *
 * @param logLength the binary logarithm of the length before truncation
 * @param rows an even number, above half of {@link #allRows}
 */
public record Shape(int logLength, int rows) {
  /** The shortest transform: 8 rows of 8. */
  public static final int MIN_LOG_LENGTH = 6;

  private static final int MAX_LOG_HEIGHT = 9;
  private static final int MAX_PANEL_ROWS = 512;

  /** Lengths go up in steps of this fraction of a power of two, where there are enough rows. */
  private static final int STEPS = 16;

  /**
   * The binary logarithms of the height and the fold that measured fastest, for each length from
   * the shortest to 2^14. A fold is 1 or a multiple of 4, and leaves at least 4 rows.
   */
  private static final int[][] SMALL_LAYOUTS = {
    {3, 0}, {3, 2}, {3, 3}, {3, 3}, {4, 3}, {5, 3}, {5, 3}, {6, 3}, {6, 4}
  };

  /** Returns the shape with the fewest points that has at least {@code length}. */
  public static Shape of(int length) {
    int last = Math.max(1, length) - 1;
    int logLength = Math.max(MIN_LOG_LENGTH, Integer.SIZE - Integer.numberOfLeadingZeros(last));
    Shape layout = new Shape(logLength, 0);
    // Half of the rows must still make a multiple of 4 lanes.
    int step = Math.max(layout.fold() == 1 ? 8 : 2, layout.allRows() / STEPS);
    return new Shape(logLength, (last / layout.columns() / step + 1) * step);
  }

  private boolean isSmall() {
    return logLength < MIN_LOG_LENGTH + SMALL_LAYOUTS.length;
  }

  int logHeight() {
    return isSmall()
        ? SMALL_LAYOUTS[logLength - MIN_LOG_LENGTH][0]
        : Math.min(MAX_LOG_HEIGHT, logLength / 2);
  }

  /** Returns the number of points in a lane. */
  int height() {
    return 1 << logHeight();
  }

  /** Returns the number of lanes that a row becomes. */
  int fold() {
    return isSmall() ? 1 << SMALL_LAYOUTS[logLength - MIN_LOG_LENGTH][1] : 1;
  }

  /** Returns the number of coefficients in a row. */
  public int columns() {
    return fold() << logHeight();
  }

  /** Returns the number of points. */
  public int length() {
    return rows * columns();
  }

  int allRows() {
    return (1 << logLength) / columns();
  }

  /** Returns the rows that make a full panel. A folded shape has one panel. */
  int panelRows() {
    return Math.min(MAX_PANEL_ROWS, allRows());
  }

  /** Tells whether a panel's rows and its lanes can share their memory. */
  boolean isSquare() {
    return fold() == 1 && panelRows() == height();
  }

  /** Returns the lanes in a full panel. */
  int panelWidth() {
    return panelRows() * fold();
  }

  int panels() {
    return (rows + panelRows() - 1) / panelRows();
  }

  /** Returns the rows that a panel uses: all, except perhaps in the last. */
  int rowsOf(int panel) {
    return Math.min(panelRows(), rows - panel * panelRows());
  }

  int lanes(int panel) {
    return rowsOf(panel) * fold();
  }
}
