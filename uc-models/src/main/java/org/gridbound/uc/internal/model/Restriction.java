package org.gridbound.uc.internal.model;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import org.gridbound.uc.internal.problem.Plan;
import org.gridbound.uc.internal.problem.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A part of a problem's schedules, for {@link UcModel#restricted}: states and modes that are fixed,
 * and loads that may not be shed. It also says which limits of lines to have from the start. It is
 * mutable, and a model that was built from it does not follow later changes.
 */
public final class Restriction {
  static final byte FREE = 0;
  static final byte OFF = 1;
  static final byte ON = 2;

  private final Problem problem;
  private final byte[][] states;
  private final byte[][] modes;
  private final BitSet watched = new BitSet();
  private @Nullable BitSet sheddable;
  private boolean ptdf = true;
  private final Map<Integer, Double> extraLoads = new HashMap<>();

  /** Restricts nothing yet. The network is in the PTDF form, whatever the routine. */
  public Restriction(Problem problem) {
    this.problem = problem;
    states = new byte[problem.units().size()][problem.slots()];
    modes = new byte[problem.stores().size()][problem.slots()];
  }

  /** Fixes every unit's state as in a plan. */
  public Restriction fixStates(Plan plan) {
    for (int g = 0; g < states.length; g++) {
      for (int k = 0; k < problem.slots(); k++) {
        fix(g, k, plan.isOn(g, k));
      }
    }
    return this;
  }

  /** Fixes every store's mode as in a plan. */
  public Restriction fixModes(Plan plan) {
    for (int s = 0; s < modes.length; s++) {
      for (int k = 0; k < problem.slots(); k++) {
        fixMode(s, k, plan.charging[s][k] > 0.5);
      }
    }
    return this;
  }

  /** Fixes a state. Fixings that break the unit's own rules give an infeasible model. */
  public Restriction fix(int unit, int slot, boolean on) {
    states[unit][slot] = on ? ON : OFF;
    return this;
  }

  public Restriction free(int unit, int slot) {
    states[unit][slot] = FREE;
    return this;
  }

  public Restriction fixMode(int store, int slot, boolean charging) {
    modes[store][slot] = charging ? ON : OFF;
    return this;
  }

  public Restriction freeMode(int store, int slot) {
    modes[store][slot] = FREE;
    return this;
  }

  /** Allows no shedding but what {@link #allowShedding} adds, which makes PTDF rows far shorter. */
  public Restriction forbidShedding() {
    sheddable = new BitSet();
    return this;
  }

  public Restriction allowShedding(int load, int slot) {
    if (sheddable != null) {
      sheddable.set(load * problem.slots() + slot);
    }
    return this;
  }

  /** Puts a line's limits in from the start. The others still enter when they are violated. */
  public Restriction watch(int line, int slot) {
    watched.set(line * problem.slots() + slot);
    return this;
  }

  /** Watches each limit that a plan's flow breaks, or comes within a margin of, in p.u. */
  public Restriction watchLinesNear(Plan plan, double margin) {
    for (int k = 0; k < problem.slots() && problem.network().lineCount() > 0; k++) {
      double[] flows = problem.network().flows(plan.injections(k));
      for (int line = 0; line < flows.length; line++) {
        if (problem.flowLimits(line).excess(flows[line]) >= -margin) {
          watch(line, k);
        }
      }
    }
    return this;
  }

  /** Chooses the PTDF form or the angle form of the network. */
  public Restriction usePtdf(boolean ptdf) {
    this.ptdf = ptdf;
    return this;
  }

  /** Adds load at a bus and leaves the reserve requirements alone, to see what it would cost. */
  public Restriction addLoad(int bus, int slot, double load) {
    extraLoads.put(bus * problem.slots() + slot, load);
    return this;
  }

  public boolean mayShed(int load, int slot) {
    return sheddable == null || sheddable.get(load * problem.slots() + slot);
  }

  boolean fixesEveryState() {
    for (byte[] unit : states) {
      for (byte state : unit) {
        if (state == FREE) {
          return false;
        }
      }
    }
    return true;
  }

  byte[] states(int unit) {
    return states[unit];
  }

  byte mode(int store, int slot) {
    return modes[store][slot];
  }

  boolean isWatched(int line, int slot) {
    return watched.get(line * problem.slots() + slot);
  }

  BitSet watched() {
    return watched;
  }

  boolean usesPtdf() {
    return ptdf;
  }

  double extraLoad(int bus, int slot) {
    return extraLoads.isEmpty() ? 0 : extraLoads.getOrDefault(bus * problem.slots() + slot, 0.0);
  }
}
