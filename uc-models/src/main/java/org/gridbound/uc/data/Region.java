package org.gridbound.uc.data;

/** An area or zone: the buses that share a load shape and reserve requirements. */
public final class Region implements Keyed {
  private final String idx;
  private double spinningShare;
  private double nonSpinningShare;
  private double[] loadFactors = {};

  private Region(String idx) {
    this.idx = idx;
  }

  /** A region that needs no reserve and whose loads are the same in every slot. */
  public static Region of(String idx) {
    return new Region(idx);
  }

  @Override
  public String idx() {
    return idx;
  }

  /** The spinning reserve that it needs, as a share of its load, in {@link Convention#AMS}. */
  public double spinningShare() {
    return spinningShare;
  }

  /** The non-spinning reserve that it needs, as a share of its load, in {@link Convention#AMS}. */
  public double nonSpinningShare() {
    return nonSpinningShare;
  }

  /** The factor on its loads in a slot ({@code sd}). */
  public double loadFactor(int slot) {
    return loadFactors.length == 0 ? 1 : loadFactors[slot];
  }

  /** The factors as given: one for each slot, or none where all are 1. */
  double[] loadFactors() {
    return loadFactors;
  }

  /** A copy with these load factors, one for each slot. */
  public Region withLoadFactors(double... loadFactors) {
    Region copy = copy();
    copy.loadFactors = loadFactors.clone();
    return copy;
  }

  /** A copy with another {@link #spinningShare}. */
  public Region withSpinningShare(double spinningShare) {
    Region copy = copy();
    copy.spinningShare = spinningShare;
    return copy;
  }

  /** A copy with another {@link #nonSpinningShare}. */
  public Region withNonSpinningShare(double nonSpinningShare) {
    Region copy = copy();
    copy.nonSpinningShare = nonSpinningShare;
    return copy;
  }

  private Region copy() {
    Region copy = new Region(idx);
    copy.spinningShare = spinningShare;
    copy.nonSpinningShare = nonSpinningShare;
    copy.loadFactors = loadFactors;
    return copy;
  }

  @Override
  public String toString() {
    return "Region " + idx;
  }
}
