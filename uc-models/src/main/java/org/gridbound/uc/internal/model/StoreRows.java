package org.gridbound.uc.internal.model;

import static org.gridbound.uc.internal.model.Restriction.FREE;
import static org.gridbound.uc.internal.model.Restriction.OFF;
import static org.gridbound.uc.internal.model.Restriction.ON;

import org.gridbound.uc.data.Store;
import org.gridbound.uc.formulation.Linear;
import org.gridbound.uc.internal.problem.Plan;
import org.gridbound.uc.internal.problem.StorageUnit;
import org.gridbound.uc.internal.problem.ThermalUnit;
import org.gridbound.uc.options.BigM;

/** The columns and rows of one store. */
final class StoreRows {
  /** {@code ucd}. */
  final Linear[] charging;

  final Linear[] charge;
  final Linear[] discharge;
  final Linear[] stateOfCharge;
  private final Linear[] discharging;
  private final Linear[] chargeProduct;
  private final Linear[] dischargeProduct;
  private final Draft draft;
  private final int position;
  private final StorageUnit store;
  private final String idx;

  StoreRows(Draft draft, int position, UnitTerms generator, IslandRange island) {
    this.draft = draft;
    this.position = position;
    store = draft.problem.stores().get(position);
    idx = store.data().idx();
    int slots = draft.problem.slots();
    charging = new Linear[slots];
    discharging = new Linear[slots];
    charge = new Linear[slots];
    discharge = new Linear[slots];
    chargeProduct = new Linear[slots];
    dischargeProduct = new Linear[slots];
    stateOfCharge = new Linear[slots];
    boolean tight = draft.form.bigM() != BigM.DOCUMENTED && !draft.form.isPlain();
    byte[] modes = modes(slots);
    StoreReach reach = new StoreReach(store, generator.model.reach(), modes);
    for (int k = 0; k < slots; k++) {
      double mostIn = reach.charge[k];
      double mostOut = reach.discharge[k];
      if (!tight) {
        ThermalUnit unit = generator.model.unit();
        mostIn = Math.max(draft.documentedM, -unit.pmin());
        mostOut = Math.max(draft.documentedM, unit.pmin() + unit.range());
      }
      writeMode(k, modes[k], mostIn, mostOut);
      charge[k] = draft.continuous("pce", idx, k, 0, charging[k].isZero() ? 0 : mostIn);
      discharge[k] = draft.continuous("pde", idx, k, 0, discharging[k].isZero() ? 0 : mostOut);
      if (tight && !charging[k].isConstant()) {
        // Not in the bounds: with the mode fixed, they would take a share of the balance's dual.
        mostIn = Math.max(0, Math.min(mostIn, island.mostGivenTo(generator.model, k)));
        mostOut = Math.max(0, Math.min(mostOut, island.mostTakenFrom(generator.model, k)));
      }
      chargeProduct[k] = product("zce", k, charge[k], charging[k], mostIn);
      dischargeProduct[k] = product("zde", k, discharge[k], discharging[k], mostOut);
      draft
          .row("cesd", idx, k)
          .plus(generator.output[k])
          .plus(charge[k])
          .minus(discharge[k])
          .equalTo(0);
      if (!draft.form.isPlain()) {
        writeIdleWhileOff(k, generator.model.on(k), mostIn, mostOut);
      }
      draft.cost(store.chargeCost(), charge[k]);
      draft.cost(store.dischargeCost(), discharge[k]);
      writeStateOfCharge(k);
    }
  }

  private byte[] modes(int slots) {
    byte[] modes = new byte[slots];
    for (int k = 0; k < slots; k++) {
      modes[k] = draft.restriction.mode(position, k);
      if (k < store.chargingSlots() || k < store.dischargingSlots()) {
        byte owed = k < store.chargingSlots() ? ON : OFF;
        if (modes[k] != FREE && modes[k] != owed) {
          draft.contradiction("contradiction", idx, k);
        }
        modes[k] = owed;
      }
    }
    return modes;
  }

  private void writeMode(int k, byte mode, double mostIn, double mostOut) {
    if (!draft.form.isCompact()) {
      charging[k] = binary("ucd", k);
      discharging[k] = binary("udd", k);
      draft.row("cdb", idx, k).plus(charging[k]).plus(discharging[k]).equalTo(1);
      if (mode != FREE) {
        Linear owed = mode == ON ? charging[k] : discharging[k];
        draft.row(mode == ON ? "tcdr" : "tddr", idx, k).plus(owed).equalTo(1);
      }
      return;
    }
    if (mode != FREE) {
      charging[k] = mode == ON ? Linear.ONE : Linear.ZERO;
    } else if (mostIn == 0 || mostOut == 0) {
      // Idling is possible in either mode, so the mode that allows nothing else is not needed.
      charging[k] = mostIn == 0 ? Linear.ZERO : Linear.ONE;
    } else {
      charging[k] = binary("ucd", k);
    }
    discharging[k] = Linear.ONE.minus(charging[k]);
  }

  private Linear binary(String name, int k) {
    return draft.column(name, 0, idx, k, 0, 1, true);
  }

  /** z = mode · power = power: the power is 0 outside its mode. */
  private Linear product(String name, int k, Linear power, Linear mode, double m) {
    Linear z = power;
    if (draft.form.bigM() != BigM.ELIMINATED) {
      z = draft.continuous(name, idx, k, 0, m);
      draft.row(name, 1, idx, k).plus(z).minus(power).atLeast(0);
      draft.row(name, 2, idx, k).plus(z).minus(power).plus(m, mode).atMost(m);
    }
    draft.row(name, 3, idx, k).plus(z).minus(m, mode).atMost(0);
    return z;
  }

  /**
   * pce / M + pde / M ≤ ugd. Whole binaries imply it, but without it a relaxation charges and
   * discharges at once behind a generator that is off.
   */
  private void writeIdleWhileOff(int k, Linear on, double mostIn, double mostOut) {
    if (!on.isConstant() && !charging[k].isConstant() && mostIn > 0 && mostOut > 0) {
      double scale = Math.min(mostIn, mostOut);
      draft
          .row("idle", idx, k)
          .plus(scale / mostIn, charge[k])
          .plus(scale / mostOut, discharge[k])
          .minus(scale, on)
          .atMost(0);
    }
  }

  /** The balance is written in p.u. hours, so that its tolerance is one of energy. */
  private void writeStateOfCharge(int k) {
    Store data = store.data();
    Linear soc = draft.continuous("SOC", idx, k, -Draft.INFINITY, Draft.INFINITY);
    stateOfCharge[k] = soc;
    draft.row("SOClb", idx, k).plus(soc).atLeast(data.socMin());
    draft.row("SOCub", idx, k).plus(soc).atMost(data.socMax());
    if (k + 1 == stateOfCharge.length) {
      draft.row("SOCr", idx, k).plus(soc).atLeast(data.socEnd());
    }
    draft
        .row(k == 0 ? "SOCb0" : "SOCb", idx, k)
        .plus(store.energy(), soc)
        .minus(store.energy(), k == 0 ? Linear.of(data.socInit()) : stateOfCharge[k - 1])
        .minus(store.energy() * store.gain(), charge[k])
        .plus(store.energy() * store.loss(), discharge[k])
        .equalTo(0);
  }

  /** Where the mode is not to stay fractional, it is that of the greater of the two powers. */
  void read(double[] point, Plan plan, boolean whole) {
    for (int k = 0; k < charge.length; k++) {
      double in = Math.max(0, charge[k].at(point));
      double out = Math.max(0, discharge[k].at(point));
      double mode = charging[k].at(point);
      if (whole) {
        mode = Math.abs(in - out) <= ThermalUnit.SAME_POWER ? Math.rint(mode) : in > out ? 1 : 0;
      }
      plan.charging[position][k] = Math.abs(mode);
      plan.charge[position][k] = in;
      plan.discharge[position][k] = out;
      plan.stateOfCharge[position][k] = stateOfCharge[k].at(point);
    }
  }

  void lift(Plan plan, double[] point) {
    for (int k = 0; k < charge.length; k++) {
      Draft.assign(point, charging[k], plan.charging[position][k]);
      Draft.assign(point, discharging[k], 1 - plan.charging[position][k]);
      Draft.assign(point, charge[k], plan.charge[position][k]);
      Draft.assign(point, chargeProduct[k], plan.charge[position][k]);
      Draft.assign(point, discharge[k], plan.discharge[position][k]);
      Draft.assign(point, dischargeProduct[k], plan.discharge[position][k]);
      Draft.assign(point, stateOfCharge[k], plan.stateOfCharge[position][k]);
    }
  }
}
