package org.gridbound.solver.mps;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.gridbound.solver.io.BadInputException;
import org.gridbound.solver.io.Problems;
import org.gridbound.solver.model.Model;
import org.jspecify.annotations.Nullable;

/** One pass over an MPS text in one form. A faulty line is noted, and the pass goes on. */
final class Parser {
  private final Cards card;
  private final String source;
  private final Problems problems;
  private final Content content = new Content();
  private final Map<String, MpsRow> rows = new HashMap<>();
  private final Map<String, MpsColumn> columns = new HashMap<>();
  private final Map<Section, String> setNames = new EnumMap<>(Section.class);
  private Section section = Section.NAME;
  private boolean sawRows;
  private boolean integer;
  private @Nullable MpsColumn lastColumn;

  Parser(Cards card, String source) {
    this.card = card;
    this.source = source;
    this.problems = new Problems(source);
  }

  Model parse() {
    while (section != Section.ENDATA && card.next()) {
      if (card.isIndented() || !readHeader()) {
        readData();
      }
    }
    if (!sawRows) {
      throw new BadInputException(source, "", "there is no ROWS section; expected an MPS file");
    }
    if (section != Section.ENDATA) {
      fault("the file ends without ENDATA; it may be truncated");
    }
    return content.toModel(problems);
  }

  /** False if the line, though not indented, is data. */
  private boolean readHeader() {
    Section named = Section.named(card.field(0));
    boolean isData =
        named == null
            ? card.count() > 1 || (section == Section.OBJSENSE && isSense(0))
            : card.count() > 2 && section != Section.NAME && named != Section.ENDATA;
    if (isData && named != Section.UNSUPPORTED) {
      return false;
    }
    section = named == null ? Section.UNSUPPORTED : named;
    sawRows |= section == Section.ROWS;
    if (section == Section.UNSUPPORTED) {
      fault("the section " + card.field(0) + " is not supported");
    } else if (section == Section.NAME && card.count() > 1) {
      content.name = card.field(1);
    } else if (section == Section.OBJSENSE && card.count() > 1) {
      readSense(1);
    }
    return true;
  }

  private void readData() {
    switch (section) {
      case NAME -> fault("expected a section such as ROWS, found " + card.field(0));
      case OBJSENSE -> readSense(0);
      case ROWS -> readRow();
      case COLUMNS -> readColumn();
      case RHS, RANGES -> readSides();
      case BOUNDS -> readBound();
      case QUADOBJ, QMATRIX -> readSquare();
      case UNSUPPORTED, ENDATA -> {}
    }
  }

  private boolean isSense(int field) {
    return switch (keyword(field)) {
      case "MAX", "MAXIMIZE", "MAXIMISE", "MIN", "MINIMIZE", "MINIMISE" -> true;
      default -> false;
    };
  }

  private void readSense(int field) {
    if (isSense(field)) {
      content.maximize = keyword(field).startsWith("MAX");
    } else {
      fault("expected MIN or MAX, found " + card.field(field));
    }
  }

  private void readRow() {
    dropComment(2);
    if (card.count() != 2) {
      fault("expected a row's type and name, found " + card.count() + " fields");
      return;
    }
    String type = keyword(0);
    if (type.length() != 1 || !"NLGE".contains(type)) {
      fault("row " + card.field(1) + " has the type " + type + "; expected N, L, G or E");
    }
    MpsRow row = new MpsRow(card.field(1), type.charAt(0), content.rows.size());
    if (rows.putIfAbsent(row.name, row) != null) {
      fault("row " + row.name + " is declared twice");
      return;
    }
    content.rows.add(row);
    if (row.type == 'N' && content.objective == null) {
      content.objective = row;
    }
  }

  private void readColumn() {
    if (card.count() >= 2 && isMarker(card.count() - 2)) {
      readMarker();
      return;
    }
    MpsColumn column = lastColumn;
    if (column == null || !card.fieldIs(0, column.name)) {
      column = declareColumn(card.field(0));
      lastColumn = column;
    }
    dropComment(3);
    if (card.count() != 3 && card.count() != 5) {
      fault("expected a column and one or two pairs of row and value");
      return;
    }
    for (int field = 1; field < card.count(); field += 2) {
      MpsRow row = row(field);
      double value = finite(field + 1, column.name);
      if (row != null) {
        content.addEntry(row, column, value, card.line());
      }
    }
  }

  private MpsColumn declareColumn(String name) {
    MpsColumn column = columns.get(name);
    if (column == null) {
      column = new MpsColumn(name, content.columns.size(), integer);
      columns.put(name, column);
      content.columns.add(column);
    } else if (column.integer != integer) {
      fault("column " + name + " stands both inside and outside the integer markers");
    }
    return column;
  }

  private boolean isMarker(int field) {
    return (card.fieldStartsWith(field, '\'') && keyword(field).equals("'MARKER'"))
        || (card.fieldIs(field, "MARKER") && card.fieldStartsWith(field + 1, 'I'));
  }

  private void readMarker() {
    String marker = keyword(card.count() - 1).replace("'", "");
    if (marker.equals("INTORG") || marker.equals("INTEND")) {
      integer = marker.equals("INTORG");
      lastColumn = null;
    } else {
      fault("the marker " + marker + " is not supported; expected INTORG or INTEND");
    }
  }

  private void readSides() {
    dropComment(3);
    if (card.count() < 2 || card.count() > 5) {
      fault("expected a set's name and one or two pairs of row and value");
      return;
    }
    int first = card.count() % 2;
    if (first == 1) {
      checkSingleSet(0);
    }
    for (int field = first; field < card.count(); field += 2) {
      MpsRow row = row(field);
      if (row != null) {
        setSide(row, extended(field + 1, row.name));
      }
    }
  }

  private void setSide(MpsRow row, double value) {
    if (!Double.isNaN(section == Section.RHS ? row.rhs : row.range)) {
      fault("row " + row.name + " has a second value in " + section);
    } else if (section == Section.RHS) {
      row.rhs = value;
    } else {
      row.range = value;
    }
    boolean impossible =
        row.type == 'N'
            ? row.equals(content.objective) && Double.isInfinite(row.rhs)
            : row.lower() == Double.POSITIVE_INFINITY || row.upper() == Double.NEGATIVE_INFINITY;
    if (impossible) {
      fault("row " + row.name + " needs a finite right-hand side");
    }
  }

  private void readBound() {
    dropComment(4);
    String type = keyword(0);
    boolean needsValue =
        !(type.equals("FR") || type.equals("MI") || type.equals("PL") || type.equals("BV"));
    int count = card.count();
    if (count < (needsValue ? 3 : 2) || count > 4) {
      fault("expected a bound's type, a set's name, a column" + (needsValue ? " and a value" : ""));
      return;
    }
    // The set's name may be left out, and a type that needs no value may still have one.
    boolean named = count == 4 || (count == 3 && columns.containsKey(card.field(2)));
    if (count == 3 && columns.containsKey(card.field(1)) && !Double.isNaN(card.number(2))) {
      named &= !needsValue;
    } else if (count == 3 && !needsValue) {
      named = true;
    }
    if (named) {
      checkSingleSet(1);
    }
    MpsColumn column = column(named ? 2 : 1);
    if (column == null) {
      return;
    }
    double value = needsValue ? extended(count - 1, column.name) : 0;
    if (!column.bound(type, value, card.line())) {
      fault("the bound type " + type + " is not supported");
    } else if (column.lower() == Double.POSITIVE_INFINITY
        || column.upper() == Double.NEGATIVE_INFINITY) {
      fault("column " + column.name + " needs a finite " + type + " bound");
    }
  }

  private void readSquare() {
    if (card.count() != 3) {
      fault("expected two columns and a value");
      return;
    }
    MpsColumn first = column(0);
    MpsColumn second = column(1);
    double value = finite(2, card.field(0));
    if (first == null || second == null || value == 0) {
      return;
    }
    if (first.index != second.index) {
      String product = first.name + " and " + second.name;
      fault(section + " multiplies " + product + "; only a diagonal is supported");
    } else if (first.squareLine > 0) {
      fault("column " + first.name + " has a second square");
    } else {
      first.square = value / 2;
      first.squareLine = card.line();
    }
  }

  private void checkSingleSet(int field) {
    String known = setNames.get(section);
    if (known == null || !card.fieldIs(field, known)) {
      setNames.put(section, card.field(field));
      if (known != null) {
        fault("a second " + section + " set, " + card.field(field) + ", is not supported");
      }
    }
  }

  /** From this field on, a dollar sign that begins no row's name begins a comment. */
  private void dropComment(int from) {
    for (int field = from; field < card.count(); field++) {
      if (card.fieldStartsWith(field, '$') && !rows.containsKey(card.field(field))) {
        card.dropFrom(field);
      }
    }
  }

  private @Nullable MpsRow row(int field) {
    MpsRow row = rows.get(card.field(field));
    if (row == null) {
      fault("row " + card.field(field) + " is not declared in ROWS");
    }
    return row;
  }

  private @Nullable MpsColumn column(int field) {
    MpsColumn column = columns.get(card.field(field));
    if (column == null) {
      fault("column " + card.field(field) + " is not declared in COLUMNS");
    }
    return column;
  }

  private double finite(int field, String owner) {
    double value = extended(field, owner);
    if (Double.isInfinite(value)) {
      fault("expected a size below 1e20 for " + owner + ", found " + card.field(field));
      return 0;
    }
    return value;
  }

  private double extended(int field, String owner) {
    double value = card.number(field);
    if (Double.isNaN(value)) {
      fault("expected a number for " + owner + ", found " + card.field(field));
      return 0;
    }
    return Math.abs(value) < Numbers.INFINITE ? value : value * Double.POSITIVE_INFINITY;
  }

  private String keyword(int field) {
    return card.field(field).toUpperCase(Locale.ROOT);
  }

  private void fault(String message) {
    problems.atLine(card.line(), message);
  }
}
