package org.gridbound.uc.internal.search.lagrange;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.gridbound.uc.internal.search.device.Freedom;

/** The states that a dive has fixed in the units' programs, in order, so that it can go back. */
final class Fixings {
  private record Fixing(int unit, int slot, boolean on) {}

  private final Decomposition parts;
  private final List<Fixing> trail = new ArrayList<>();

  Fixings(Decomposition parts) {
    this.parts = parts;
  }

  int mark() {
    return trail.size();
  }

  void fix(int unit, int slot, boolean on) {
    trail.add(new Fixing(unit, slot, on));
    freedom(unit).fix(slot, on);
    int entry = parts.entries.on(slot);
    parts.blocks.get(unit).removeProposals(proposal -> (proposal.at(entry) > 0.5) != on);
  }

  void undoTo(int mark) {
    BitSet released = new BitSet();
    while (trail.size() > mark) {
      released.set(trail.remove(trail.size() - 1).unit());
    }
    for (int g = released.nextSetBit(0); g >= 0; g = released.nextSetBit(g + 1)) {
      freedom(g).release();
    }
    for (Fixing fixing : trail) {
      if (released.get(fixing.unit())) {
        freedom(fixing.unit()).fix(fixing.slot(), fixing.on());
      }
    }
  }

  private Freedom freedom(int unit) {
    return Objects.requireNonNull(parts.programs[unit]).freedom();
  }
}
