package org.exactstrata.analysis.internal.graphics.word;

import static org.exactstrata.analysis.internal.graphics.word.WordXml.paragraph;
import static org.exactstrata.analysis.internal.graphics.word.WordXml.value;
import static org.exactstrata.analysis.internal.graphics.word.WordXml.w;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.exactstrata.analysis.internal.graphics.drawing.Drawing;
import org.exactstrata.analysis.internal.graphics.drawing.Ink;
import org.exactstrata.analysis.internal.graphics.drawing.TextStyle;
import org.exactstrata.analysis.internal.graphics.html.HtmlElement;
import org.exactstrata.analysis.internal.graphics.html.HtmlTable;

/**
 * A report's table as a Word table, whose headings repeat on each page. Columns are measured, so
 * that words wrap and numbers do not. Those that the page cannot hold go on in a further table,
 * which repeats those that name the rows.
 */
final class WordTable {

  // The type of the usual styles and of the small ones, in points of Arial.
  private static final double USUAL_TYPE = 8.5;
  private static final double SMALL_TYPE = 7;

  /** The style's two margins of a cell, and a little to spare, in pixels. */
  private static final double PADDING = 11;

  /** A label up to this wide is kept on one line, and a longer word may be broken. */
  private static final double WIDEST_UNBROKEN = 110;

  /** A table of up to so many rows is kept on one page. */
  private static final int SHORT = 16;

  private final List<List<HtmlElement>> rows = new ArrayList<>();
  private final double[] least;
  private final double[] natural;

  private final boolean small;

  /** One table, in small type if need be, or several with a line between them. */
  static List<HtmlElement> blocks(HtmlElement table, double width) {
    WordTable usual = new WordTable(table, false);
    return (Arrays.stream(usual.least).sum() <= width ? usual : new WordTable(table, true))
        .blocks(width);
  }

  private WordTable(HtmlElement table, boolean small) {
    this.small = small;
    for (HtmlElement section : table.children()) {
      section.children().forEach(row -> rows.add(row.children()));
    }
    least = new double[rows.get(0).size()];
    natural = new double[least.length];
    for (int row = 0; row < rows.size(); row++) {
      for (int column = 0; column < least.length; column++) {
        measure(row, column);
      }
    }
  }

  private void measure(int row, int column) {
    HtmlElement cell = rows.get(row).get(column);
    boolean heading = row == 0;
    double padding = PADDING + indent(row, column);
    double size = (small ? SMALL_TYPE : USUAL_TYPE) * Drawing.PIXELS_PER_INCH / 72;
    TextStyle style = new TextStyle(size, heading || !cell.hasClass("number"), Ink.TEXT);
    for (String line : new WordRuns(cell).lines()) {
      double width = style.width(line);
      double unbroken = cell.hasClass("number") ? width : Math.min(width, WIDEST_UNBROKEN);
      if (heading) {
        unbroken = 0;
        for (String word : line.split(" ", -1)) {
          unbroken = Math.max(unbroken, Math.min(style.width(word), WIDEST_UNBROKEN));
        }
      }
      natural[column] = Math.max(natural[column], width + padding);
      least[column] = Math.max(least[column], unbroken + padding);
    }
  }

  private List<HtmlElement> blocks(double width) {
    List<HtmlElement> blocks = new ArrayList<>();
    List<Integer> naming = naming(width / 2);
    List<Integer> columns = new ArrayList<>(naming);
    for (int column = naming.size(); column < least.length; column++) {
      if (columns.size() > naming.size() && sum(least, columns) + least[column] > width) {
        blocks.add(table(columns, width));
        blocks.add(
            paragraph("Note", w("keepNext")).add(w("r").add(w("t").text("Further columns:"))));
        columns = new ArrayList<>(naming);
      }
      columns.add(column);
    }
    blocks.add(table(columns, width));
    return blocks;
  }

  /** The first column and those of words after it, as far as they fit in a width. */
  private List<Integer> naming(double width) {
    List<Integer> columns = new ArrayList<>(List.of(0));
    for (int column = 1;
        column < least.length
            && !rows.get(0).get(column).hasClass("number")
            && sum(least, columns) + least[column] <= width;
        column++) {
      columns.add(column);
    }
    return columns;
  }

  private static double sum(double[] widths, List<Integer> columns) {
    return columns.stream().mapToDouble(column -> widths[column]).sum();
  }

  /** Spare room goes first to the columns that would wrap, and then to all alike. */
  private long[] twips(List<Integer> columns, double width) {
    double spare = width - sum(least, columns);
    double wanted = sum(natural, columns) - sum(least, columns);
    double share = wanted <= 0 ? 0 : Math.max(0, Math.min(1, spare / wanted));
    double rest = (spare - share * wanted) / columns.size();
    return columns.stream()
        .mapToDouble(column -> least[column] + share * (natural[column] - least[column]) + rest)
        .mapToLong(pixels -> Math.round(Math.max(PADDING, pixels) * WordXml.TWIPS_PER_PIXEL))
        .toArray();
  }

  private HtmlElement table(List<Integer> columns, double width) {
    long[] twips = twips(columns, width);
    HtmlElement grid = w("tblGrid");
    for (long each : twips) {
      grid.add(w("gridCol", "w", each));
    }
    HtmlElement table =
        w("tbl")
            .add(
                w("tblPr")
                    .add(
                        value("tblStyle", "Results"),
                        w("tblW", "w", Math.round(width * WordXml.TWIPS_PER_PIXEL), "type", "dxa"),
                        w("tblLayout", "type", "fixed"),
                        w("tblLook", "val", "0020", "firstRow", 1)),
                grid);
    for (int row = 0; row < rows.size(); row++) {
      HtmlElement properties = w("trPr").add(w("cantSplit"));
      HtmlElement line = w("tr").add(row == 0 ? properties.add(w("tblHeader")) : properties);
      for (int index = 0; index < twips.length; index++) {
        line.add(
            w("tc")
                .add(
                    w("tcPr").add(w("tcW", "w", twips[index], "type", "dxa")),
                    text(row, columns.get(index))));
      }
      table.add(line);
    }
    return table;
  }

  /** Words keep their distance from the numbers before them, and a nested name from the edge. */
  private double indent(int row, int column) {
    List<HtmlElement> cells = rows.get(row);
    boolean followsNumber =
        column > 0
            && cells.get(column - 1).hasClass("number")
            && !cells.get(column).hasClass("number");
    return followsNumber || cells.get(column).hasClass(HtmlTable.NESTED) ? PADDING : 0;
  }

  private boolean headsNested(int row) {
    return !rows.get(row).get(0).hasClass(HtmlTable.NESTED)
        && rows.get(row + 1).get(0).hasClass(HtmlTable.NESTED);
  }

  private HtmlElement text(int row, int column) {
    HtmlElement cell = rows.get(row).get(column);
    boolean keep = row < rows.size() - 1 && (rows.size() <= SHORT || row < 2 || headsNested(row));
    return paragraph(
            (row == 0 ? "TableHeading" : "TableText") + (small ? "Small" : ""),
            value("keepNext", keep),
            w("ind", "left", Math.round(indent(row, column) * WordXml.TWIPS_PER_PIXEL)),
            value("jc", cell.hasClass("number") ? "right" : "left"))
        .add(new WordRuns(cell).runs());
  }
}
