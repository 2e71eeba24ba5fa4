package org.gridbound.solver.mps;

import java.nio.file.Path;
import org.gridbound.solver.io.BadInputException;
import org.gridbound.solver.io.TextFiles;
import org.gridbound.solver.model.Model;

/**
 * Reads an MPS file in free or fixed form.
 *
 * <ul>
 *   <li>The first N row is the objective, and its right-hand side the negated constant. Further N
 *       rows are dropped.
 *   <li>An integer column without any bound is binary. A negative UP bound on a column without a
 *       lower bound makes that one infinite. So is any bound from 1e20 up.
 *   <li>A semi-continuous column (SC) gets a binary column and two rows.
 *   <li>QUADOBJ and QMATRIX give Q in ½·xᵀQx, which must be diagonal and convex.
 *   <li>Text after ENDATA is ignored. Any other section is refused by name.
 * </ul>
 */
public final class MpsReader {
  private MpsReader() {}

  /**
   * Reads a file, which may be gzipped.
   *
   * @throws BadInputException with every fault of the file and its line
   */
  public static Model read(Path file) {
    return parse(TextFiles.read(file), file.toString());
  }

  /**
   * Reads a text; errors name {@code source}.
   *
   * @throws BadInputException with every fault of the text and its line
   */
  public static Model parse(String text, String source) {
    try {
      return new Parser(new Cards(text, false), source).parse();
    } catch (BadInputException asFreeForm) {
      // The forms differ only where a name has a space, and such a file fails in free form.
      try {
        return new Parser(new Cards(text, true), source).parse();
      } catch (BadInputException asFixedForm) {
        throw asFixedForm.count() < asFreeForm.count() ? asFixedForm : asFreeForm;
      }
    }
  }
}
