package dev.errc.spi;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ValueIndexTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 10, 500, 4000})
  void codesOfAnySpacingAreFoundAtTheirFirstSlot(int count) {
    IntStream spacings =
        IntStream.concat(
            IntStream.rangeClosed(1, 1100), IntStream.of(4096, 10_946, 65_536, 100_000));
    for (int spacing : spacings.toArray()) {
      int[] values = IntStream.range(0, count).map(i -> (i - 2) * spacing).toArray();
      ValueIndex index = new ValueIndex(values);

      assertWithMessage("spacing %s", spacing).that(index.meanProbes()).isLessThan(1.02);
      assertThat(IntStream.of(values).map(index::positionOf).toArray())
          .isEqualTo(IntStream.range(0, count).toArray());
      assertThat(index.positionOf(-3 * spacing)).isEqualTo(-1);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {Integer.MIN_VALUE, -3, Integer.MAX_VALUE - 5})
  void closeCodesHaveGapsAndEndsWhereverTheyLie(int lowest) {
    ValueIndex index = new ValueIndex(new int[] {lowest + 5, lowest, lowest + 2});

    assertThat(IntStream.rangeClosed(-1, 6).map(i -> index.positionOf(lowest + i)).toArray())
        .isEqualTo(new int[] {-1, 1, -1, 2, -1, -1, 0, -1});
    assertThat(index.positionOf(lowest + Integer.MIN_VALUE)).isEqualTo(-1);
  }
}
