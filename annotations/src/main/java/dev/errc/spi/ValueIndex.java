package dev.errc.spi;

import java.util.Arrays;

/** Finds the position of an int among distinct ints, without boxing. */
final class ValueIndex {
  private static final int GOLDEN_RATIO = 0x9E3779B9;
  private static final int MULTIPLIERS_TO_TRY = 32;

  /**
   * For values that lie close together: each one's position + 1, at its distance from the lowest.
   */
  private final int[] direct;

  private final int lowest;

  /**
   * For any others, open addressing. A slot holds a value in its high half, and its position + 1 in
   * its low.
   */
  private final long[] slots;

  private final int multiplier;
  private final int shift;

  ValueIndex(int[] values) {
    int min = Integer.MAX_VALUE;
    int max = Integer.MIN_VALUE;
    for (int value : values) {
      min = Math.min(min, value);
      max = Math.max(max, value);
    }
    lowest = min;
    long span = (long) max - min + 1;
    direct = new int[span > 0 && span <= values.length * 8L ? (int) span : 0];
    if (direct.length > 0) {
      for (int position = 0; position < values.length; position++) {
        direct[values[position] - min] = position + 1;
      }
      slots = new long[0];
      multiplier = 0;
      shift = 0;
      return;
    }
    // At most a quarter full, so that nearly every lookup ends at its first slot.
    slots = new long[Integer.highestOneBit(Math.max(1, values.length)) * 8];
    shift = Integer.numberOfLeadingZeros(slots.length - 1);
    // Any one multiplier crowds codes of some spacing together, so try others until few collide.
    int best = GOLDEN_RATIO;
    int fewest = fill(values, best, values.length);
    int candidate = GOLDEN_RATIO;
    for (int tried = 1; tried < MULTIPLIERS_TO_TRY && fewest > values.length / 64; tried++) {
      candidate *= GOLDEN_RATIO;
      int collisions = fill(values, candidate, fewest);
      if (collisions < fewest) {
        best = candidate;
        fewest = collisions;
      }
    }
    if (fewest > 0) {
      fill(values, best, Integer.MAX_VALUE);
    }
    multiplier = best;
  }

  /** Places the values, and counts the taken slots on the way. It gives up past a limit. */
  private int fill(int[] values, int factor, int limit) {
    Arrays.fill(slots, 0);
    int collisions = 0;
    for (int position = 0; position < values.length && collisions <= limit; position++) {
      int slot = (values[position] * factor) >>> shift;
      for (; slots[slot] != 0; collisions++) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = ((long) values[position] << 32) | (position + 1);
    }
    return collisions;
  }

  /** The value's position, or -1. */
  int positionOf(int value) {
    if (direct.length > 0) {
      int distance = value - lowest;
      return distance >= 0 && distance < direct.length ? direct[distance] - 1 : -1;
    }
    int slot = (value * multiplier) >>> shift;
    while (true) {
      long entry = slots[slot & (slots.length - 1)];
      if ((int) (entry >> 32) == value || entry == 0) {
        return (int) entry - 1;
      }
      slot++;
    }
  }

  /** How many slots a lookup of a value that is there reads, on average. */
  double meanProbes() {
    long probes = 0;
    int count = 0;
    for (int slot = 0; slot < slots.length; slot++) {
      if (slots[slot] != 0) {
        int first = ((int) (slots[slot] >> 32) * multiplier) >>> shift;
        probes += 1 + ((slot - first) & (slots.length - 1));
        count++;
      }
    }
    return direct.length > 0 ? 1 : (double) probes / count;
  }
}
