package org.gridbound.uc.internal.model;

import java.util.List;

/**
 * What a row or column stands for.
 *
 * @param name the rule or variable, such as {@code rsr}
 * @param number which of several in one slot, from 1; 0 if there is only one
 * @param device the idx of its device, region or bus; empty for the whole system
 * @param slot the slot, from 0
 */
public record Label(String name, int number, String device, int slot) {
  /** The name in an exported model, such as {@code pg[G1,T3]}. */
  String format(List<String> slots) {
    StringBuilder text = new StringBuilder(name);
    if (number > 0) {
      text.append(number);
    }
    text.append('[');
    if (!device.isEmpty()) {
      text.append(device).append(',');
    }
    return text.append(slots.get(slot)).append(']').toString();
  }
}
