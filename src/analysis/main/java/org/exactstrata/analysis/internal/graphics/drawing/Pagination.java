package org.exactstrata.analysis.internal.graphics.drawing;

import java.awt.Shape;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Divides a drawing of many rows into pages. Each page keeps what stands above the rows and below
 * them, such as the headings and the axis, and repeats the heading of rows that go on, so that it
 * can be read alone.
 */
public final class Pagination {

  private static final double NUMBER_HEIGHT = TextStyle.SMALL.lineHeight() + 6;

  private static final TextStyle HEADING = TextStyle.STRONG.in(Ink.ACCENT);
  private static final double HEADING_HEIGHT = HEADING.lineHeight() + 8;
  private static final double MARGIN = 6;

  /** How far a shape may reach beyond its row. */
  private static final double OVERHANG = 0.01;

  private final Drawing whole;
  private final Map<Double, String> headings = new HashMap<>();
  private final double top;
  private final double bottom;

  private Pagination(Drawing whole) {
    this.whole = whole;
    whole.breaks().forEach(place -> headings.put(place.y(), place.within()));
    this.top = whole.breaks().get(0).y();
    this.bottom = whole.breaks().get(whole.breaks().size() - 1).y();
  }

  /**
   * Returns numbered pages of at most a height, unless one row is higher. A drawing that fits, or
   * has no {@linkplain Drawing#allowBreaks breaks}, is its own only page.
   */
  public static List<Drawing> pages(Drawing whole, double height) {
    if (whole.height() <= height || whole.breaks().size() < 3) {
      return List.of(whole);
    }
    Pagination pagination = new Pagination(whole);
    List<Double> cuts = pagination.cuts(height);
    List<Drawing> pages = new ArrayList<>();
    for (int number = 1; number < cuts.size(); number++) {
      Drawing page = pagination.page(cuts.get(number - 1), cuts.get(number));
      page.lines(
          List.of("Part " + number + " of " + (cuts.size() - 1)),
          TextStyle.SMALL,
          page.width() - 10,
          Drawing.RIGHT,
          page.height());
      pages.add(page.reach(page.height() + 6));
    }
    return pages;
  }

  /** The fewest pages, about equally full, so that the last holds more than a total. */
  private List<Double> cuts(double height) {
    double room =
        Math.max(
            height / 4,
            height - NUMBER_HEIGHT - HEADING_HEIGHT - (whole.height() - (bottom - top)));
    List<Double> fewest = filled(room);
    for (double less = (bottom - top) / (fewest.size() - 1); less < room; less += 10) {
      List<Double> even = filled(less);
      if (even.size() == fewest.size()) {
        return even;
      }
    }
    return fewest;
  }

  private List<Double> filled(double room) {
    List<Double> cuts = new ArrayList<>(List.of(top));
    double previous = top;
    for (Drawing.Break each : whole.breaks()) {
      double place = each.y();
      double last = cuts.get(cuts.size() - 1);
      if (place - last > room && previous > last) {
        cuts.add(previous);
      }
      previous = place;
    }
    cuts.add(bottom);
    return cuts;
  }

  private Drawing page(double from, double to) {
    Drawing page = new Drawing(whole.width()).reach(moved(whole.height(), from, to));
    if (!within(from).isEmpty()) {
      String heading = HEADING.wrap(within(from), whole.width() / 2).get(0) + " (continued)";
      page.text(heading, HEADING, MARGIN, Drawing.LEFT, top + HEADING_HEIGHT / 2);
    }
    for (ShapeMark mark : whole.shapes()) {
      Rectangle2D box = mark.shape().getBounds2D();
      boolean runsThrough = box.getMinY() < from - OVERHANG && box.getMaxY() > to + OVERHANG;
      if (runsThrough || keeps(box.getCenterY(), from, to)) {
        page.shape(moved(mark.shape(), from, to), mark.fill(), mark.pen());
      }
    }
    for (TextMark mark : whole.texts()) {
      if (keeps(mark.y(), from, to)) {
        page.add(
            new TextMark(
                mark.text(), mark.style(), mark.x(), moved(mark.y(), from, to), mark.upwards()));
      }
    }
    return page;
  }

  private boolean keeps(double y, double from, double to) {
    return y < top || y >= bottom || (y >= from && y < to);
  }

  /** The heading that a page which starts here must repeat. */
  private String within(double from) {
    return headings.getOrDefault(from, "");
  }

  /** Where a height comes to lie once the other pages' rows are taken out. */
  private double moved(double y, double from, double to) {
    return (y >= top && !within(from).isEmpty() ? HEADING_HEIGHT : 0)
        + Math.min(y, top)
        + (Math.max(from, Math.min(to, y)) - from)
        + Math.max(0, y - bottom);
  }

  private Shape moved(Shape shape, double from, double to) {
    Path2D path = new Path2D.Double();
    double[] p = new double[6];
    for (PathIterator at = shape.getPathIterator(null); !at.isDone(); at.next()) {
      int segment = at.currentSegment(p);
      for (int index = 1; index < p.length; index += 2) {
        p[index] = moved(p[index], from, to);
      }
      switch (segment) {
        case PathIterator.SEG_MOVETO -> path.moveTo(p[0], p[1]);
        case PathIterator.SEG_LINETO -> path.lineTo(p[0], p[1]);
        case PathIterator.SEG_CUBICTO -> path.curveTo(p[0], p[1], p[2], p[3], p[4], p[5]);
        case PathIterator.SEG_CLOSE -> path.closePath();
        default -> throw new IllegalArgumentException("Charts have no quadratic curves.");
      }
    }
    return path;
  }
}
