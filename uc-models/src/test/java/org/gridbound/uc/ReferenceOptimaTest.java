package org.gridbound.uc;

import java.util.Locale;
import java.util.stream.Stream;
import org.gridbound.testing.PublicData;
import org.gridbound.uc.data.Case;
import org.gridbound.uc.io.CaseFiles;
import org.gridbound.uc.options.BigM;
import org.gridbound.uc.options.ModelKind;
import org.gridbound.uc.options.Routine;
import org.gridbound.uc.options.UcOptions;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The exact objectives of the public cases. */
class ReferenceOptimaTest {
  static Stream<String> rows(boolean quick) {
    return PublicData.table("optima.tsv").stream()
        .filter(row -> quick == (row[0].startsWith("small/") || row[0].endsWith("demo.json")))
        .map(row -> String.join(" ", row));
  }

  @Test
  void smallCases() {
    rows(true).forEach(row -> solves(row, BigM.ELIMINATED));
  }

  @Test
  void theMainJob() {
    solves("ams/ieee39_uced_esd1.xlsx UC2ES corrected 1 617244.4756", BigM.ELIMINATED);
  }

  @Tag("slow")
  @ParameterizedTest
  @EnumSource(BigM.class)
  void allCases(BigM bigM) {
    Stream.concat(rows(true), rows(false)).forEach(row -> solves(row, bigM));
  }

  private static void solves(String row, BigM bigM) {
    String[] fields = row.split(" ", -1);
    Case grid = CaseFiles.read(PublicData.file(fields[0]));
    double expected =
        fields[4].equals("infeasible") ? Double.POSITIVE_INFINITY : Double.parseDouble(fields[4]);
    for (String routine : fields[1].split(",", -1)) {
      UcOptions options =
          UcOptions.defaults()
              .withGap(1e-7)
              .withRoutine(Routine.valueOf(routine))
              .withModel(ModelKind.valueOf(fields[2].toUpperCase(Locale.ROOT)))
              .withInterval(Double.parseDouble(fields[3]))
              .withBigM(bigM);
      Outcomes.assertSame(
          Outcomes.optimum(grid, options), expected, Outcomes.describe(grid, options));
    }
  }
}
