package org.gridbound.solver.internal.registry;

import java.util.ArrayList;
import java.util.List;
import org.gridbound.solver.internal.run.Slot;
import org.gridbound.solver.plugin.Family;
import org.gridbound.solver.plugin.Plugin;
import org.jspecify.annotations.Nullable;

/** The plug-ins that are switched on for one thread of one search, in the order of their calls. */
public final class Roster {
  private final List<Slot<Plugin>> slots = new ArrayList<>();
  private final List<Family> families = new ArrayList<>();

  Roster() {}

  void add(Family family, Slot<Plugin> slot) {
    families.add(family);
    slots.add(slot);
  }

  /** The plug-ins of one family, whose interface is given as well. */
  public <P extends Plugin> List<Slot<P>> of(Family family, Class<P> type) {
    List<Slot<P>> members = new ArrayList<>();
    for (int k = 0; k < slots.size(); k++) {
      if (families.get(k) == family) {
        members.add(slots.get(k).as(type));
      }
    }
    return members;
  }

  /** The feature's slot, or null if it is switched off. */
  public @Nullable Slot<Plugin> feature(Feature feature) {
    for (Slot<Plugin> slot : slots) {
      if (slot.plugin() instanceof Feature.Switch entry && entry.feature() == feature) {
        return slot;
      }
    }
    return null;
  }

  /** The number of roles that are filled, over all families. */
  public int size() {
    return slots.size();
  }

  /** The plug-in at this place in the overall order. */
  public Slot<Plugin> slot(int place) {
    return slots.get(place);
  }

  /** The role that the plug-in has at this place. */
  public Family family(int place) {
    return families.get(place);
  }
}
