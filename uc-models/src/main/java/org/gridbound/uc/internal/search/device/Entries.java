package org.gridbound.uc.internal.search.device;

/**
 * Where a device keeps pg, ugd and the system reserve in its vectors of prices and of answers.
 *
 * @param hasReserve whether the case has a system reserve
 */
public record Entries(int slots, boolean hasReserve) {
  public int output(int slot) {
    return slot;
  }

  public int on(int slot) {
    return slots + slot;
  }

  public int reserve(int slot) {
    return 2 * slots + slot;
  }

  int size() {
    return (hasReserve ? 3 : 2) * slots;
  }
}
