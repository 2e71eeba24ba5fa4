package org.gridbound.uc.internal.search.lagrange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.gridbound.uc.internal.problem.Problem;
import org.gridbound.uc.internal.problem.StorageUnit;
import org.gridbound.uc.internal.problem.ThermalUnit;
import org.gridbound.uc.internal.search.bundle.Block;
import org.gridbound.uc.internal.search.bundle.CouplingRows;
import org.gridbound.uc.internal.search.bundle.Subproblem;
import org.gridbound.uc.internal.search.device.Entries;
import org.gridbound.uc.internal.search.device.FlexibleInjections;
import org.gridbound.uc.internal.search.device.StoreProgram;
import org.gridbound.uc.internal.search.device.UnitProgram;
import org.gridbound.uc.internal.search.device.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * A problem as blocks and coupling rows. Block g is unit g, with its store if it has one; a block
 * for each slot's flexible injections follows. The rows begin as the balances, by slot, and then
 * the reserves. Lines are always seen through their PTDF, whatever the routine.
 */
final class Decomposition {
  /** A unit's table of runs grows with the square of the horizon. */
  private static final int MAX_SLOTS = 2000;

  final Problem problem;
  final Entries entries;
  final List<Block> blocks = new ArrayList<>();
  final CouplingRows rows = new CouplingRows();
  final int units;

  /** The row of each spinning reserve by region and slot, or −1. A system reserve is region 0. */
  final int[][] spinningRows;

  /** Null for the generator of a store. */
  final @Nullable UnitProgram[] programs;

  final FlexibleInjections[] flexible;

  Decomposition(Problem problem) {
    this.problem = problem;
    units = problem.units().size();
    entries = new Entries(problem.slots(), problem.grid().hasSystemReserve());
    Workspace workspace = new Workspace(entries);
    Subproblem[] devices = new Subproblem[units];
    for (StorageUnit store : problem.stores()) {
      int g = store.data().unit();
      devices[g] = new StoreProgram(store, problem.units().get(g), entries);
    }
    programs = new UnitProgram[units];
    for (int g = 0; g < units; g++) {
      if (devices[g] == null) {
        UnitProgram program = new UnitProgram(problem.units().get(g), workspace);
        programs[g] = program;
        devices[g] = program;
      }
      blocks.add(new Block(devices[g]));
    }
    flexible = new FlexibleInjections[problem.slots()];
    for (int k = 0; k < problem.slots(); k++) {
      flexible[k] = new FlexibleInjections(problem, k);
      blocks.add(new Block(flexible[k]));
    }
    spinningRows = new int[problem.grid().regions().size()][problem.slots()];
    for (int[] ofRegion : spinningRows) {
      Arrays.fill(ofRegion, -1);
    }
    addBalances();
    for (int k = 0; k < problem.slots(); k++) {
      addReserves(k);
    }
  }

  /** Whether the blocks are a relaxation of this problem. */
  static boolean fits(Problem problem) {
    boolean[] hasStore = new boolean[problem.units().size()];
    for (StorageUnit store : problem.stores()) {
      int g = store.data().unit();
      if (hasStore[g] || !StoreProgram.relaxes(problem.units().get(g))) {
        return false;
      }
      hasStore[g] = true;
    }
    boolean storesGiveReserve = problem.grid().hasSystemReserve() && !problem.stores().isEmpty();
    return problem.slots() <= MAX_SLOTS && !storesGiveReserve;
  }

  int balanceRow(int group, int slot) {
    return group * problem.slots() + slot;
  }

  /** Adds Σ factor[bus] · net injection[bus] ≥ least, or = least, and returns the row. */
  int addInjectionRow(int slot, double[] factor, double least, boolean isEquality) {
    double demand = least;
    for (int bus = 0; bus < factor.length; bus++) {
      demand += factor[bus] * problem.demand(bus, slot);
    }
    int row = rows.add(demand, isEquality);
    for (int g = 0; g < units; g++) {
      double coefficient = factor[problem.units().get(g).bus()];
      if (coefficient != 0) {
        blocks.get(g).addTerm(row, entries.output(slot), coefficient);
      }
    }
    for (int entry = 0; entry < flexible[slot].size(); entry++) {
      double coefficient = factor[flexible[slot].bus(entry)];
      if (coefficient != 0) {
        blocks.get(units + slot).addTerm(row, entry, coefficient);
      }
    }
    return row;
  }

  /** The share of the convex combination in which a unit is on. */
  double meanOn(int unit, int slot) {
    return blocks.get(unit).mean(entries.on(slot));
  }

  /** The net injection at each bus under the blocks' convex combinations. */
  double[] injections(int slot) {
    double[] injections = new double[problem.grid().buses().size()];
    for (int bus = 0; bus < injections.length; bus++) {
      injections[bus] = -problem.demand(bus, slot);
    }
    for (int g = 0; g < units; g++) {
      injections[problem.units().get(g).bus()] += blocks.get(g).mean(entries.output(slot));
    }
    for (int entry = 0; entry < flexible[slot].size(); entry++) {
      injections[flexible[slot].bus(entry)] += blocks.get(units + slot).mean(entry);
    }
    return injections;
  }

  private void addBalances() {
    double[] member = new double[problem.grid().buses().size()];
    for (int group = 0; group < problem.balanceCount(); group++) {
      for (int bus = 0; bus < member.length; bus++) {
        member[bus] = problem.balanceOf(bus) == group ? 1 : 0;
      }
      for (int k = 0; k < problem.slots(); k++) {
        addInjectionRow(k, member, 0, true);
      }
    }
  }

  private void addReserves(int slot) {
    if (entries.hasReserve() && problem.grid().systemReserve(slot) > 0) {
      int row = rows.add(problem.grid().systemReserve(slot), false);
      spinningRows[0][slot] = row;
      for (int g = 0; g < units; g++) {
        blocks.get(g).addTerm(row, entries.reserve(slot), 1);
      }
    }
    for (int region = 0; region < problem.grid().regions().size(); region++) {
      if (problem.spinningRequirement(region, slot) > 0) {
        int row = rows.add(problem.spinningRequirement(region, slot), false);
        spinningRows[region][slot] = row;
        for (int g = 0; g < units; g++) {
          ThermalUnit unit = problem.units().get(g);
          if (unit.region() == region) {
            blocks.get(g).addTerm(row, entries.on(slot), unit.capacity());
            blocks.get(g).addTerm(row, entries.output(slot), -1);
          }
        }
      }
      if (problem.standbyRequirement(region, slot) > 0) {
        addStandby(region, slot);
      }
    }
  }

  private void addStandby(int region, int slot) {
    double capacity = 0;
    for (ThermalUnit unit : problem.units()) {
      capacity += unit.region() == region ? unit.capacity() : 0;
    }
    int row = rows.add(problem.standbyRequirement(region, slot) - capacity, false);
    for (int g = 0; g < units; g++) {
      ThermalUnit unit = problem.units().get(g);
      if (unit.region() == region) {
        blocks.get(g).addTerm(row, entries.on(slot), -unit.capacity());
      }
    }
  }
}
