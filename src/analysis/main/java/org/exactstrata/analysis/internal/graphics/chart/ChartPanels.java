package org.exactstrata.analysis.internal.graphics.chart;

import java.util.ArrayList;
import java.util.List;
import org.exactstrata.analysis.internal.graphics.drawing.Drawing;
import org.exactstrata.analysis.internal.graphics.drawing.Ink;
import org.exactstrata.analysis.internal.graphics.drawing.TextStyle;

/** Charts in a grid, each under its heading. */
public final class ChartPanels implements Chart {

  private static final double GAP = 20;

  private record Panel(String heading, Chart chart) {}

  private final int mostColumns;
  private final List<Panel> panels = new ArrayList<>();

  /** Creates an empty grid with up to so many charts side by side. */
  public ChartPanels(int mostColumns) {
    this.mostColumns = mostColumns;
  }

  /** Adds a chart, whose heading may be empty. */
  public ChartPanels add(String heading, Chart chart) {
    panels.add(new Panel(heading, chart));
    return this;
  }

  public boolean isEmpty() {
    return panels.isEmpty();
  }

  @Override
  public Drawing draw(ChartFrame frame) {
    int columns = Math.min(mostColumns, panels.size());
    ChartFrame cell = frame.withWidth((frame.width() - GAP * (columns - 1)) / columns);
    List<Drawing> parts = panels.stream().map(panel -> panel.chart().draw(cell)).toList();
    double width = parts.stream().mapToDouble(Drawing::width).max().orElseThrow();
    Drawing grid = new Drawing(columns * (width + GAP) - GAP);
    List<Drawing.Break> breaks = new ArrayList<>();
    for (int first = 0; first < panels.size(); first += columns) {
      int count = Math.min(columns, panels.size() - first);
      double top = first == 0 ? 0 : grid.height() + GAP;
      breaks.add(new Drawing.Break(top, ""));
      double below = top;
      for (int column = 0; column < count; column++) {
        List<String> lines = TextStyle.STRONG.wrap(panels.get(first + column).heading(), width);
        below =
            Math.max(
                below,
                grid.lines(
                    lines,
                    TextStyle.STRONG.in(Ink.ACCENT),
                    column * (width + GAP),
                    Drawing.LEFT,
                    top));
      }
      for (int column = 0; column < count; column++) {
        grid.place(parts.get(first + column), column * (width + GAP), below, 1);
      }
    }
    if (panels.size() > 1) {
      breaks.add(new Drawing.Break(grid.height(), ""));
      grid.allowBreaks(breaks);
    }
    return grid;
  }
}
