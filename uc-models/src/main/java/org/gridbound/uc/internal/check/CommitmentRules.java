package org.gridbound.uc.internal.check;

import org.gridbound.uc.data.Unit;

/** The rules on when a unit is on: its transitions, minimum times and obligations. */
final class CommitmentRules {
  private final Setting setting;
  private final Values values;
  private final Findings findings;

  CommitmentRules(Setting setting, Values values, Findings findings) {
    this.setting = setting;
    this.values = values;
    this.findings = findings;
  }

  void check() {
    for (int g = 0; g < setting.startsOn.length; g++) {
      Unit unit = setting.data.units().get(g);
      double[] on = values.get("ugd")[g];
      for (int k = 0; k < setting.slots; k++) {
        double before = k > 0 ? on[k - 1] : setting.startsOn[g] ? 1 : 0;
        transition(unit, k, on[k] - before, values.get("vgd")[g][k], values.get("wgd")[g][k]);
        if (unit.mustRun() && on[k] == 0) {
          findings.add("must_run", unit.idx(), k, "the unit is off");
        }
        if (!unit.inService() && on[k] == 1) {
          findings.add("out_of_service", unit.idx(), k, "the unit is on");
        }
      }
      // The literal model allows no start or stop, so its don and doff add nothing.
      if (!setting.literal && unit.inService()) {
        durations(unit, on);
      }
    }
  }

  private void transition(Unit unit, int k, double change, double start, double stop) {
    if (setting.literal) {
      findings.equal(k == 0 ? "actv0" : "actv", unit.idx(), k, start, change);
      findings.equal(k == 0 ? "actw0" : "actw", unit.idx(), k, stop, -change);
    } else if (start - stop != change || start + stop > 1) {
      findings.add(
          "state",
          unit.idx(),
          k,
          "vgd = "
              + (int) start
              + " and wgd = "
              + (int) stop
              + ", but ugd changes by "
              + (int) change);
    }
  }

  /** Walks through the slots, remembering until when the last switch holds the unit's state. */
  private void durations(Unit unit, double[] on) {
    boolean state = unit.initiallyOn();
    int heldUntil = setting.slotsFor((state ? unit.minUp() : unit.minDown()) - unit.initialHours());
    String rule = state ? "don0" : "doff0";
    for (int k = 0; k < setting.slots; k++) {
      if ((on[k] == 1) == state) {
        continue;
      }
      if (k < heldUntil) {
        findings.add(
            rule,
            unit.idx(),
            k,
            "the unit must stay "
                + (state ? "on" : "off")
                + " through "
                + setting.data.slots().get(heldUntil - 1));
      }
      state = !state;
      heldUntil =
          Math.min(setting.slots, k + setting.slotsFor(state ? unit.minUp() : unit.minDown()));
      rule = state ? "don" : "doff";
    }
  }
}
