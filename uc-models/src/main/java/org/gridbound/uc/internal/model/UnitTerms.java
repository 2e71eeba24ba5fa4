package org.gridbound.uc.internal.model;

import org.gridbound.uc.formulation.ColumnValue;
import org.gridbound.uc.formulation.Linear;
import org.gridbound.uc.formulation.UnitSchedule;
import org.gridbound.uc.internal.problem.ThermalUnit;
import org.gridbound.uc.options.BigM;

/** A unit that has been written, as the rows that couple units see it. */
final class UnitTerms {
  final UnitDraft model;

  /** {@code pg}. */
  final Linear[] output;

  /** {@code zug}: the same as the output unless it has big-M rows. */
  final Linear[] product;

  /** {@code prs}; empty in a case without regional reserves. */
  final Linear[] spinning;

  /** {@code prns}; likewise. */
  final Linear[] standby;

  private final ThermalUnit unit;

  UnitTerms(Draft draft, int position) {
    model = new UnitDraft(draft, position);
    unit = model.unit();
    if (draft.form.isPlain()) {
      PlainUnitRows.write(model);
    } else {
      draft.form.formulation().write(model);
      SharedUnitRows.write(draft, model);
    }
    int slots = model.slots();
    boolean regional = draft.problem.grid().hasRegionalReserves();
    output = new Linear[slots];
    product = new Linear[slots];
    spinning = new Linear[regional ? slots : 0];
    standby = new Linear[spinning.length];
    for (int k = 0; k < slots; k++) {
      writeOutput(draft, k);
      if (regional) {
        writeReserves(draft, k);
      }
    }
    model.finish();
  }

  private void writeOutput(Draft draft, int k) {
    model.reserve(k); // makes its column now, if the formulation never asked for it
    output[k] = model.above(k).plus(unit.pmin(), model.on(k));
    if (!draft.form.isCompact()) {
      Linear column = model.column("pg", k, -Draft.INFINITY, Draft.INFINITY, s -> pg(s, k));
      model.row("pgdef", k).plus(column).minus(output[k]).equalTo(0);
      output[k] = column;
    }
    product[k] = output[k];
  }

  private double pg(UnitSchedule schedule, int k) {
    return schedule.above(k) + unit.pmin() * schedule.on(k);
  }

  private void writeReserves(Draft draft, int k) {
    boolean bigM = draft.form.bigM() != BigM.ELIMINATED;
    if (bigM) {
      writeProduct(draft, k);
    }
    double capacity = unit.capacity();
    spinning[k] = model.on(k).times(capacity).minus(product[k]);
    standby[k] = Linear.of(capacity).plus(-capacity, model.on(k));
    if (!draft.form.isCompact()) {
      spinning[k] = named("prs", "prsb", k, spinning[k], s -> capacity * s.on(k) - pg(s, k));
      standby[k] = named("prns", "prnsb", k, standby[k], s -> capacity * (1 - s.on(k)));
    } else if (bigM) {
      model.row("prsb", k).plus(spinning[k]).atLeast(0);
    }
    draft.cost(unit.spinningPrice(), spinning[k]);
    draft.cost(unit.standbyPrice(), standby[k]);
  }

  private Linear named(String name, String rule, int k, Linear term, ColumnValue value) {
    Linear column = model.continuous(name, k, Draft.INFINITY, value);
    model.row(rule, k).plus(column).minus(term).equalTo(0);
    return column;
  }

  /** zug = ugd · pg by big-M rows. */
  private void writeProduct(Draft draft, int k) {
    double above = Math.max(0, model.reach().greatestOutput(k));
    double below = Math.max(0, -model.reach().leastOutput(k));
    if (draft.form.bigM() == BigM.DOCUMENTED) {
      above = Math.max(above, draft.documentedM);
      below = unit.pmin() < 0 ? Math.max(below, draft.documentedM) : 0;
    }
    Linear z = model.column("zug", k, -below, above, s -> pg(s, k));
    Linear on = model.on(k);
    model.row("zuglb", k).plus(z).minus(output[k]).minus(below, on).atLeast(-below);
    model.row("zugub", k).plus(z).minus(output[k]).plus(above, on).atMost(above);
    model.row("zugub", 2, k).plus(z).minus(above, on).atMost(0);
    if (below > 0) {
      model.row("zuglb", 2, k).plus(z).plus(below, on).atLeast(0);
    }
    product[k] = z;
  }
}
