package org.gridbound.solver.plugin;

/** The kinds of plug-in, under the names by which a whole kind is switched on or off. */
public enum Family {
  PRESOLVE("presolve", Presolver.class),
  BOUNDS("bounds", BoundProvider.class),
  PROPAGATION("propagation", Propagator.class),
  CUTS("cuts", Separator.class),
  HEURISTICS("heuristics", Heuristic.class),
  BRANCHING("branching", BranchingRule.class),
  SELECTION("selection", NodeSelector.class),
  LISTENERS("listeners", EventListener.class),
  /** Parts of the search itself, such as restarts: switched and tuned by name, but not replaced. */
  SEARCH("search", Plugin.class);

  private final String label;
  private final Class<? extends Plugin> type;

  Family(String label, Class<? extends Plugin> type) {
    this.label = label;
    this.type = type;
  }

  /** The family's name in switches and statistics. */
  public String label() {
    return label;
  }

  /** Whether the plug-in is of this kind. It may be of several. */
  public boolean includes(Plugin plugin) {
    if (this != SEARCH) {
      return type.isInstance(plugin);
    }
    for (Family other : values()) {
      if (other != SEARCH && other.includes(plugin)) {
        return false;
      }
    }
    return true;
  }
}
