package org.gridbound.uc.options;

import java.util.ArrayList;
import java.util.List;
import java.util.ServiceLoader;
import org.gridbound.uc.formulation.Formulation;
import org.gridbound.uc.formulation.Part;
import org.gridbound.uc.formulation.Slot;
import org.gridbound.uc.formulation.SlottedFormulation;
import org.gridbound.uc.formulation.carrionarroyo.CarrionArroyo;
import org.gridbound.uc.formulation.knueven.KnuevenTight;
import org.gridbound.uc.formulation.lean.Lean;
import org.gridbound.uc.formulation.ostrowski.Ostrowski;
import org.gridbound.uc.formulation.statetransition.StateTransition;
import org.gridbound.uc.formulation.tightcompact.TightCompact;
import org.gridbound.uc.formulation.twobinary.TwoBinary;

/** Finds formulations by name. */
public final class Formulations {
  private Formulations() {}

  /** The six formulations from the literature, oldest first. */
  public static List<SlottedFormulation> published() {
    return List.of(
        CarrionArroyo.FORMULATION,
        Ostrowski.FORMULATION,
        TightCompact.FORMULATION,
        TwoBinary.FORMULATION,
        StateTransition.FORMULATION,
        KnuevenTight.FORMULATION);
  }

  /** The default, the published ones, and those that {@link ServiceLoader} finds. */
  public static List<Formulation> all() {
    List<Formulation> all = new ArrayList<>();
    all.add(Lean.FORMULATION);
    all.addAll(published());
    for (Formulation added : ServiceLoader.load(Formulation.class)) {
      all.add(added);
    }
    return all;
  }

  /** The names of {@link #all}. */
  public static List<String> names() {
    return all().stream().map(Formulation::name).toList();
  }

  /**
   * The formulation of a name, or a mix such as {@code tight-compact+ramps=ostrowski}.
   *
   * @throws IllegalArgumentException if a name or a slot is unknown
   */
  public static Formulation named(String name) {
    int plus = name.lastIndexOf('+');
    if (plus < 0) {
      return single(name);
    }
    String change = name.substring(plus + 1);
    List<String> labels = new ArrayList<>();
    for (Slot slot : Slot.values()) {
      String prefix = slot.label() + "=";
      if (change.startsWith(prefix)) {
        Part part = slotted(single(change.substring(prefix.length()))).part(slot);
        return slotted(named(name.substring(0, plus))).with(slot, part).named(name);
      }
      labels.add(slot.label());
    }
    throw new IllegalArgumentException(
        "expected SLOT=FORMULATION after the + in '" + name + "', with a slot of " + labels);
  }

  private static Formulation single(String name) {
    if (name.equals(Lean.FORMULATION.name())) {
      return Lean.FORMULATION;
    }
    for (Formulation formulation : all()) {
      if (formulation.name().equals(name)) {
        return formulation;
      }
    }
    throw new IllegalArgumentException("no formulation '" + name + "'; expected one of " + names());
  }

  private static SlottedFormulation slotted(Formulation formulation) {
    if (formulation instanceof SlottedFormulation slotted) {
      return slotted;
    }
    throw new IllegalArgumentException(
        "the formulation '" + formulation.name() + "' has no slots to mix");
  }
}
