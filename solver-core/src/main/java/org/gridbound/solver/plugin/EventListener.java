package org.gridbound.solver.plugin;

/** Watches a solve. Events arrive one at a time. */
@FunctionalInterface
public interface EventListener extends Plugin {
  void onEvent(Event event);

  /** Whether to receive an {@link Event.Kind#NODE} event for every node, which costs time. */
  default boolean wantsNodes() {
    return false;
  }
}
