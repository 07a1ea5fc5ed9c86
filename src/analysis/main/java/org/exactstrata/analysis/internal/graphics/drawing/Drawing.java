package org.exactstrata.analysis.internal.graphics.drawing;

import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Shapes, with lines of text above them, in pixels of 1/96 inch from the top left corner. Every
 * figure is laid out once as a drawing; the report and the three file formats only copy it.
 */
public final class Drawing {
  /** Pixels in an inch. */
  public static final int PIXELS_PER_INCH = 96;

  public static final double LEFT = 0;
  public static final double CENTRE = 0.5;
  public static final double RIGHT = 1;

  /** From the middle of a line of digits down to its baseline, relative to the type size. */
  private static final double HALF_DIGIT = 0.35;

  /**
   * A height at which a page may end.
   *
   * @param within the heading whose rows go on below it; empty if there is none
   */
  public record Break(double y, String within) {}

  private final List<ShapeMark> shapes = new ArrayList<>();
  private final List<TextMark> texts = new ArrayList<>();
  private final Set<String> explanations = new LinkedHashSet<>();
  private final double width;
  private double height;
  private List<Break> breaks = List.of();

  /** Creates an empty drawing of no height. */
  public Drawing(double width) {
    this.width = width;
  }

  public double width() {
    return width;
  }

  public double height() {
    return height;
  }

  /** Makes the drawing at least so high. */
  public Drawing reach(double bottom) {
    height = Math.max(height, bottom);
    return this;
  }

  /** Adds a shape that is filled, edged, or both. */
  public void shape(Shape shape, @Nullable Ink fill, @Nullable Pen pen) {
    shapes.add(new ShapeMark(shape, fill, pen));
  }

  public void line(Pen pen, double x1, double y1, double x2, double y2) {
    shape(new Line2D.Double(x1, y1, x2, y2), null, pen);
  }

  /** Fills the rectangle between two opposite corners. */
  public void box(Ink fill, double x1, double y1, double x2, double y2) {
    Rectangle2D box = new Rectangle2D.Double();
    box.setFrameFromDiagonal(x1, y1, x2, y2);
    shape(box, fill, null);
  }

  /** Returns the closed shape through corners given as x, y, x, y, …. */
  public static Shape polygon(double... corners) {
    Path2D path = new Path2D.Double();
    path.moveTo(corners[0], corners[1]);
    for (int i = 2; i < corners.length; i += 2) {
      path.lineTo(corners[i], corners[i + 1]);
    }
    path.closePath();
    return path;
  }

  /**
   * Adds a line of text.
   *
   * @param anchor the share of the text that lies to the left of x, such as {@link #CENTRE}
   * @param middle half way up its digits
   */
  public void text(String text, TextStyle style, double x, double anchor, double middle) {
    String clean = TextRun.printable(text);
    if (!clean.isBlank()) {
      double left = x - anchor * style.width(clean);
      texts.add(new TextMark(clean, style, left, middle + HALF_DIGIT * style.size(), false));
    }
  }

  /** Adds lines of text from a top edge down, and returns their bottom edge. */
  public double lines(List<String> lines, TextStyle style, double x, double anchor, double top) {
    for (int line = 0; line < lines.size(); line++) {
      text(lines.get(line), style, x, anchor, top + (line + 0.5) * style.lineHeight());
    }
    double bottom = top + lines.size() * style.lineHeight();
    reach(bottom);
    return bottom;
  }

  /** Adds a line of text that reads upwards, centred on a point. */
  public void textUpwards(String text, TextStyle style, double x, double y) {
    String clean = TextRun.printable(text);
    texts.add(
        new TextMark(
            clean, style, x + HALF_DIGIT * style.size(), y + style.width(clean) / 2, true));
  }

  /** Adds another drawing, scaled, with its top left corner at a point. */
  public Drawing place(Drawing part, double x, double y, double scale) {
    AffineTransform move = new AffineTransform(scale, 0, 0, scale, x, y);
    part.shapes.forEach(shape -> shapes.add(shape.moved(move)));
    part.texts.forEach(text -> texts.add(text.moved(move)));
    explanations.addAll(part.explanations);
    if (!part.breaks.isEmpty()) {
      breaks =
          part.breaks.stream()
              .map(place -> new Break(y + scale * place.y(), place.within()))
              .toList();
    }
    return reach(y + scale * part.height);
  }

  /** Says what a mark means. Called where the mark is drawn, so no caption names an absent one. */
  public void explain(String sentence) {
    explanations.add(sentence);
  }

  /** Returns what the marks mean, each once. */
  public String explanation() {
    return String.join(" ", explanations);
  }

  /**
   * Says where a {@linkplain Pagination page} may end, from the first row's top to the last row's
   * bottom. A drawing in which this one is placed takes these over.
   */
  public void allowBreaks(List<Break> places) {
    breaks = List.copyOf(places);
  }

  public List<Break> breaks() {
    return breaks;
  }

  void add(TextMark text) {
    texts.add(text);
  }

  List<ShapeMark> shapes() {
    return shapes;
  }

  /** Returns the lines of text, in reading order. */
  public List<TextMark> texts() {
    return List.copyOf(texts);
  }

  /**
   * Returns the characters that PNG and PDF cannot show, because this machine has no font for them.
   */
  public List<Integer> charactersWithoutFont() {
    return texts.stream()
        .flatMap(text -> text.runs().stream())
        .filter(run -> !run.bundled())
        .flatMap(run -> SystemFonts.lacking(run.text()).stream())
        .distinct()
        .toList();
  }
}
