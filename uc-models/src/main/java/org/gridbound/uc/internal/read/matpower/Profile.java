package org.gridbound.uc.internal.read.matpower;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.gridbound.uc.data.CaseBuilder;
import org.gridbound.uc.internal.read.Numbers;
import org.gridbound.uc.internal.read.Reading;
import org.gridbound.uc.internal.read.Words;
import org.gridbound.uc.internal.read.matpower.Delimited.Line;

/**
 * A CSV file of load factors with a row per slot, and one column for the system or one per area. A
 * title, a header and a column that labels the slots are optional.
 */
public final class Profile {
  private static final Set<String> LABELS =
      Set.of(
          "slot",
          "hour",
          "hours",
          "time",
          "period",
          "interval",
          "step",
          "index",
          "idx",
          "date",
          "datetime",
          "timestamp",
          "t",
          "k",
          "h");

  /** A load factor above this is a percentage or a load in MW. */
  private static final double LARGE_FACTOR = 10;

  private static final double LARGEST_FACTOR = 1e6;

  private final Reading errors;
  private final Delimited table;

  /** The profile in a text, from the file that messages call {@code source}. */
  public Profile(String text, String source) {
    errors = new Reading(source);
    table = Delimited.parse(text);
  }

  /** The factors of each area, by slot. The areas come in rising order of their numbers. */
  List<double[]> factors(List<String> areas, CaseBuilder warnings) {
    List<Line> lines = table.lines();
    int first = 0;
    while (first < lines.size() && !isData(lines.get(first), areas, first + 1 < lines.size())) {
      first++;
    }
    if (first == lines.size()) {
      throw errors.fatal("", "expected a row of load factors for each slot, found none");
    }
    List<String> header = first > 0 ? lines.get(first - 1).cells() : List.of();
    List<Line> rows = joinDecimalCommas(lines.subList(first, lines.size()), header, areas.size());
    errors.requireSize(rows.size(), areas.size());
    int width =
        Math.max(
            rows.get(0).cells().size(),
            header.size() > 1 && table.delimiter() != ' ' ? header.size() : 0);
    List<Integer> columns = columnOfEachArea(rows, header, width, areas, warnings);
    List<double[]> factors = new ArrayList<>();
    for (int column : columns) {
      factors.add(read(rows, width, column));
    }
    errors.stopIfErrors();
    warnIfLarge(factors, warnings);
    return factors;
  }

  /** A line is data if it ends in what was meant as a number, unless it just lists the areas. */
  private static boolean isData(Line line, List<String> areas, boolean moreFollow) {
    List<String> cells = line.cells();
    int extra = cells.size() - areas.size();
    boolean labelled = extra == 1 && isLabel(cells.get(0));
    if ((labelled || (extra == 0 && areas.size() > 1 && moreFollow))
        && new HashSet<>(cells.subList(extra, cells.size())).containsAll(areas)) {
      return false;
    }
    for (String cell : cells) {
      if (LABELS.contains(Words.fold(cell))) {
        return false;
      }
    }
    String last = line.last();
    boolean oneWord = Words.split(last.replace("%", "")).size() == 1;
    return (oneWord && "0123456789.+-".indexOf(last.charAt(0)) >= 0)
        || last.equalsIgnoreCase("NaN");
  }

  /** pandas leaves the heading of its index empty. */
  private static boolean isLabel(String heading) {
    return heading.isEmpty() || LABELS.contains(Words.fold(heading));
  }

  /** One column with decimal commas, such as 0,85, looks like two columns of whole numbers. */
  private List<Line> joinDecimalCommas(List<Line> rows, List<String> header, int areas) {
    if (table.delimiter() != ',' || header.size() > 1) {
      return rows;
    }
    List<Line> joined = new ArrayList<>();
    boolean split = false;
    for (Line row : rows) {
      String text = String.join(",", row.cells());
      if (row.cells().size() > 2 || text.contains(".") || Double.isNaN(number(text))) {
        return rows;
      }
      split |= row.cells().size() == 2;
      joined.add(new Line(row.number(), List.of(text)));
    }
    if (split && header.isEmpty() && (areas == 2 || (rows.size() > 1 && counts(rows)))) {
      throw errors.fatal(
          "line " + rows.get(0).number(),
          Words.quote(joined.get(0).last())
              + " may be one number with a decimal comma or two columns; add a header or use decimal points");
    }
    return joined;
  }

  /** Whether the first column is 0, 1, 2... or 1, 2, 3... */
  private static boolean counts(List<Line> rows) {
    double start = number(rows.get(0).cells().get(0));
    for (int k = 0; k < rows.size(); k++) {
      if (number(rows.get(k).cells().get(0)) != start + k) {
        return false;
      }
    }
    return start == 0 || start == 1;
  }

  private List<Integer> columnOfEachArea(
      List<Line> rows, List<String> header, int width, List<String> areas, CaseBuilder warnings) {
    boolean named = header.size() == width;
    List<Integer> values = new ArrayList<>();
    for (int c = 0; c < width; c++) {
      boolean label = named && isLabel(header.get(c));
      if (c == 0 && width > 1 && !(named && areas.contains(area(header.get(0))))) {
        label |=
            Double.isNaN(number(rows.get(0).cells().get(0)))
                && Double.isNaN(number(rows.get(rows.size() - 1).cells().get(0)));
        label |= counts(rows) && (rows.size() > 2 || width != areas.size());
      }
      if (!label) {
        values.add(c);
      }
    }
    List<String> names = new ArrayList<>();
    for (int c : values) {
      names.add(named ? area(header.get(c)) : "");
    }
    boolean byName = !String.join("", names).isEmpty();
    String place = "line " + rows.get(0).number();
    if (byName
        ? names.size() != areas.size() || !names.containsAll(areas)
        : values.size() != 1 && values.size() != areas.size()) {
      throw errors.fatal(
          place,
          "expected one column of load factors, or one for each of the areas "
              + String.join(", ", areas)
              + "; found "
              + (byName ? "columns for " + String.join(", ", names) : values.size() + " columns"));
    }
    if (named && !byName && values.size() > 1) {
      warnings.warn(
          "the profile's header has no area numbers, so its columns are taken as the areas "
              + String.join(", ", areas));
    }
    List<Integer> columns = new ArrayList<>();
    for (int a = 0; a < areas.size(); a++) {
      columns.add(
          values.get(byName ? names.indexOf(areas.get(a)) : Math.min(a, values.size() - 1)));
    }
    return columns;
  }

  /** The area that a heading such as "2" or "Area 2" names, or "". */
  private static String area(String heading) {
    String folded = Words.fold(heading);
    double number =
        Numbers.parse(folded.startsWith("area") ? folded.substring("area".length()) : folded);
    return Double.isFinite(number) ? Numbers.format(number) : "";
  }

  private double[] read(List<Line> rows, int width, int column) {
    double[] factors = new double[rows.size()];
    for (int k = 0; k < factors.length; k++) {
      List<String> cells = rows.get(k).cells();
      String place = "line " + rows.get(k).number();
      if (cells.size() != width) {
        errors.error(place, "expected " + width + " value(s), found " + cells.size());
        continue;
      }
      factors[k] = number(cells.get(column));
      if (!(factors[k] >= 0 && factors[k] <= LARGEST_FACTOR)) {
        errors.error(
            place + ", column " + (column + 1),
            "expected a load factor from 0 to 1e6, found " + Words.quote(cells.get(column)));
      }
    }
    return factors;
  }

  /**
   * Load factors are near 1, so a comma in a cell is a decimal comma and never groups thousands.
   */
  private static double number(String cell) {
    return Numbers.parse(cell.replace(',', '.'));
  }

  private static void warnIfLarge(List<double[]> factors, CaseBuilder warnings) {
    for (double[] shape : factors) {
      for (double factor : shape) {
        if (factor > LARGE_FACTOR) {
          warnings.warn(
              "the profile has a load factor of "
                  + Numbers.format(factor)
                  + "; 0.8 means 80% of the case's load");
          return;
        }
      }
    }
  }
}
