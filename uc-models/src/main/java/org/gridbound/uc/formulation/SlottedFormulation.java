package org.gridbound.uc.formulation;

import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;

/**
 * A formulation with one {@link Part} in each {@link Slot}. Parts of different formulations can be
 * mixed freely:
 *
 * <pre>{@code
 * Formulation mine = TightCompact.FORMULATION.with(Slot.RAMPS, myRamps).named("mine");
 * }</pre>
 */
public final class SlottedFormulation implements Formulation {
  private final String name;
  private final Map<Slot, Part> parts;

  private SlottedFormulation(String name, Map<Slot, Part> parts) {
    this.name = name;
    this.parts = parts;
  }

  /**
   * The formulation with these parts.
   *
   * @throws IllegalArgumentException if a slot has none
   */
  public static SlottedFormulation of(String name, Map<Slot, Part> parts) {
    for (Slot slot : Slot.values()) {
      if (!parts.containsKey(slot)) {
        throw new IllegalArgumentException(name + " has no part for " + slot.label());
      }
    }
    return new SlottedFormulation(name, new EnumMap<>(parts));
  }

  @Override
  public String name() {
    return name;
  }

  /** The part in a slot. */
  public Part part(Slot slot) {
    return Objects.requireNonNull(parts.get(slot));
  }

  /** A copy with another part in one slot. */
  public SlottedFormulation with(Slot slot, Part part) {
    Map<Slot, Part> changed = new EnumMap<>(parts);
    changed.put(slot, part);
    return new SlottedFormulation(name, changed);
  }

  /** A copy with another name. */
  public SlottedFormulation named(String name) {
    return new SlottedFormulation(name, parts);
  }

  @Override
  public void write(UnitModel model) {
    for (Part part : parts.values()) {
      part.write(model);
    }
  }

  @Override
  public String toString() {
    return name;
  }
}
