package org.exactstrata.analysis.internal.graphics.chart.rows;

import java.util.List;
import java.util.function.Consumer;
import org.exactstrata.analysis.internal.graphics.drawing.Ink;
import org.exactstrata.analysis.internal.graphics.drawing.TextStyle;

/**
 * A row of a {@link RowChart}.
 *
 * @param cells the text of its first columns, from left to right; one that spans columns may have
 *     others after the axis
 * @param mark draws on the axis
 */
record ChartRow(Role role, List<String> cells, Consumer<RowStrip> mark) {

  /** What a row is, which decides its type. */
  enum Role {
    PLAIN(TextStyle.BODY),
    /** It has no result. */
    UNUSED(TextStyle.BODY.in(Ink.MUTED)),
    /** It has a rule above it. */
    TOTAL(TextStyle.STRONG),
    /** It spans the columns before the axis, and heads the rows below. */
    HEADING(TextStyle.STRONG.in(Ink.ACCENT)),
    /** It spans the columns before the axis, and comments on the rows above. */
    REMARK(TextStyle.SMALL);

    @SuppressWarnings("ImmutableEnumChecker") // A record of a number, a flag and a constant.
    final TextStyle style;

    Role(TextStyle style) {
      this.style = style;
    }
  }

  /** Returns a row without a mark. */
  static ChartRow text(Role role, List<String> cells) {
    return new ChartRow(role, cells, strip -> {});
  }

  /** Whether it has no name of its own, and so goes on from the row above. */
  boolean continues() {
    return cells.get(0).isEmpty() && role != Role.TOTAL;
  }

  boolean spans() {
    return role == Role.HEADING || role == Role.REMARK;
  }

  String cell(int column) {
    return column < cells.size() && !(spans() && column == 0) ? cells.get(column) : "";
  }
}
