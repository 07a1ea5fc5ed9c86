package org.exactstrata.analysis.internal.graphics.html;

import java.util.ArrayList;
import java.util.List;

/** A table whose first column names the rows. */
public final class HtmlTable {

  /** What a column holds, which decides its alignment and wrapping. */
  public enum Kind {
    /** Words, wrapped as needed. */
    TEXT("text"),
    /** Numbers, aligned right. */
    NUMBER("number");

    private final String style;

    Kind(String style) {
      this.style = style;
    }
  }

  /** The class of a cell that is set in. */
  public static final String NESTED = "nested";

  private final List<Kind> kinds = new ArrayList<>();
  private final HtmlElement headings = HtmlElement.of("tr");
  private final HtmlElement body = HtmlElement.of("tbody");

  /** Adds a column. */
  public HtmlTable column(Kind kind, String heading) {
    return column(kind, heading, "");
  }

  /** Adds a column whose heading gives its meaning when pointed at. */
  public HtmlTable column(Kind kind, String heading, String meaning) {
    kinds.add(kind);
    HtmlElement cell = HtmlElement.of("th", kind.style).set("scope", "col");
    headings.add((meaning.isEmpty() ? cell : cell.set("title", meaning)).text(heading));
    return this;
  }

  /** Adds a row with one cell for each column. */
  public HtmlTable row(List<HtmlElement> cells) {
    return row(cells, "");
  }

  /** Adds a row whose name is set in, below the row that heads it. */
  public HtmlTable nestedRow(List<HtmlElement> cells) {
    return row(cells, " " + NESTED);
  }

  private HtmlTable row(List<HtmlElement> cells, String firstStyle) {
    if (cells.size() != kinds.size()) {
      throw new IllegalArgumentException(cells.size() + " cells for " + kinds.size() + " columns");
    }
    HtmlElement row = HtmlElement.of("tr");
    for (int i = 0; i < cells.size(); i++) {
      HtmlElement cell =
          HtmlElement.of(i == 0 ? "th" : "td", kinds.get(i).style + (i == 0 ? firstStyle : ""))
              .add(cells.get(i));
      row.add(i == 0 ? cell.set("scope", "row") : cell);
    }
    body.add(row);
    return this;
  }

  /** Returns the table, in a box that scrolls sideways in a window too narrow for it. */
  public HtmlElement element() {
    HtmlElement table =
        HtmlElement.of("table").add(HtmlElement.of("thead").add(headings)).add(body);
    return HtmlElement.of("div", "table").add(table);
  }
}
