package org.gridbound.uc.internal.model;

import java.util.Arrays;

/** The labels of all rows or all columns, in flat arrays: objects would busy the collector. */
final class Labels {
  private String[] texts = new String[128];
  private int[] numbers = new int[128];
  private int size;

  void add(String name, int number, String device, int slot) {
    if (size == texts.length) {
      texts = Arrays.copyOf(texts, 2 * size);
      numbers = Arrays.copyOf(numbers, 2 * size);
    }
    texts[size] = name;
    numbers[size++] = number;
    texts[size] = device;
    numbers[size++] = slot;
  }

  Label get(int index) {
    return new Label(
        texts[2 * index], numbers[2 * index], texts[2 * index + 1], numbers[2 * index + 1]);
  }
}
