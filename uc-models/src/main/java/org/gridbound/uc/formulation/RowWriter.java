package org.gridbound.uc.formulation;

/**
 * One row as it is being written: terms, and then one call that ends it.
 *
 * <p>Constants move to the right-hand side. A row that the bounds of its columns settle is dropped,
 * and a row on one column becomes a bound.
 */
public interface RowWriter {
  /** Adds a multiple of a function. */
  RowWriter plus(double factor, Linear term);

  /** Adds a function. */
  default RowWriter plus(Linear term) {
    return plus(1, term);
  }

  /** Subtracts a multiple of a function. */
  default RowWriter minus(double factor, Linear term) {
    return plus(-factor, term);
  }

  /** Subtracts a function. */
  default RowWriter minus(Linear term) {
    return plus(-1, term);
  }

  /** Says that the row seldom binds, so that it may stay out of the LP until it is violated. */
  RowWriter seldomBinding();

  /** Ends the row as lower ≤ terms ≤ upper. */
  void between(double lower, double upper);

  /** Ends the row as terms ≤ upper. */
  default void atMost(double upper) {
    between(Double.NEGATIVE_INFINITY, upper);
  }

  /** Ends the row as terms ≥ lower. */
  default void atLeast(double lower) {
    between(lower, Double.POSITIVE_INFINITY);
  }

  /** Ends the row as terms = value. */
  default void equalTo(double value) {
    between(value, value);
  }
}
