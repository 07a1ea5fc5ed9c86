package org.exactstrata.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.exactstrata.analysis.InputException;
import org.exactstrata.analysis.RowSource;

/**
 * New names for the files' columns, so that a table says "Age group" where the data say AGEGR1.
 *
 * @param texts each as OLD=NEW
 */
record ColumnRenames(List<String> texts) {
  private static final String OPTION = "--rename";

  ColumnRenames {
    for (String text : texts) {
      if (text.indexOf('=') <= 0 || newName(text).isEmpty()) {
        throw new InputException(OPTION + " needs OLD=NEW, not \"" + text + "\".");
      }
    }
  }

  private static String oldName(String text) {
    return text.substring(0, text.indexOf('=')).strip();
  }

  private static String newName(String text) {
    return text.substring(text.indexOf('=') + 1).strip();
  }

  /** A file's columns under their new names. A name that it lacks may be another file's. */
  List<String> apply(List<String> columns) {
    List<String> renamed = new ArrayList<>(columns);
    for (String text : texts) {
      for (int column = 0; column < columns.size(); column++) {
        if (Arrays.stream(columns.get(column).split(RowSource.NAME_SEPARATOR, -1))
            .anyMatch(oldName(text)::equalsIgnoreCase)) {
          renamed.set(column, newName(text));
        }
      }
    }
    return renamed;
  }

  /** Refuses a renaming that found no column among those of all files, once renamed. */
  void requireUsed(List<String> columns) {
    for (String text : texts) {
      if (!columns.contains(newName(text))) {
        throw new InputException(OPTION + ": there is no column \"" + oldName(text) + "\".");
      }
    }
  }
}
