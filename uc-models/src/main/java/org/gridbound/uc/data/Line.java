package org.gridbound.uc.data;

/**
 * A line or transformer, with flow b · (θ_from − θ_to − phi). Angles are in radians, and a limit
 * that does not exist is infinite.
 */
public final class Line implements Keyed {
  private final String idx;
  private final int from;
  private final int to;
  private double x;
  private boolean inService = true;
  private double tap = 1;
  private double phi;
  private double rateA = Double.POSITIVE_INFINITY;
  private double amin = Double.NEGATIVE_INFINITY;
  private double amax = Double.POSITIVE_INFINITY;

  private Line(String idx, int from, int to, double x) {
    this.idx = idx;
    this.from = from;
    this.to = to;
    this.x = x;
  }

  /** A line in service with no limits. */
  public static Line of(String idx, int from, int to, double x) {
    return new Line(idx, from, to, x);
  }

  @Override
  public String idx() {
    return idx;
  }

  /** The position in {@link Case#buses} of the bus that a positive flow leaves. */
  public int from() {
    return from;
  }

  /** The position in {@link Case#buses} of the bus that a positive flow enters. */
  public int to() {
    return to;
  }

  /** The reactance on the system base; may be negative. */
  public double x() {
    return x;
  }

  /** False for a line that carries no flow and has no limits. */
  public boolean inService() {
    return inService;
  }

  /** The turns ratio. */
  public double tap() {
    return tap;
  }

  /** The phase shift. */
  public double phi() {
    return phi;
  }

  /** The limit on the flow in either direction, per unit. */
  public double rateA() {
    return rateA;
  }

  /** The least θ_from − θ_to. */
  public double amin() {
    return amin;
  }

  /** The greatest θ_from − θ_to. */
  public double amax() {
    return amax;
  }

  /** The susceptance 1 / (x · tap), or 0 out of service. */
  public double b() {
    return inService ? 1 / (x * tap) : 0;
  }

  /** A copy with another {@link #x}. */
  public Line withX(double x) {
    Line copy = copy();
    copy.x = x;
    return copy;
  }

  /** A copy with another {@link #inService}. */
  public Line withInService(boolean inService) {
    Line copy = copy();
    copy.inService = inService;
    return copy;
  }

  /** A copy with another {@link #tap}. */
  public Line withTap(double tap) {
    Line copy = copy();
    copy.tap = tap;
    return copy;
  }

  /** A copy with another {@link #phi}. */
  public Line withPhi(double phi) {
    Line copy = copy();
    copy.phi = phi;
    return copy;
  }

  /** A copy with another {@link #rateA}; 0 means no limit. */
  public Line withRateA(double rateA) {
    Line copy = copy();
    copy.rateA = rateA == 0 ? Double.POSITIVE_INFINITY : rateA;
    return copy;
  }

  /** A copy with another {@link #amin}. */
  public Line withAmin(double amin) {
    Line copy = copy();
    copy.amin = amin;
    return copy;
  }

  /** A copy with another {@link #amax}. */
  public Line withAmax(double amax) {
    Line copy = copy();
    copy.amax = amax;
    return copy;
  }

  private Line copy() {
    Line copy = new Line(idx, from, to, x);
    copy.inService = inService;
    copy.tap = tap;
    copy.phi = phi;
    copy.rateA = rateA;
    copy.amin = amin;
    copy.amax = amax;
    return copy;
  }

  @Override
  public String toString() {
    return "Line " + idx;
  }
}
