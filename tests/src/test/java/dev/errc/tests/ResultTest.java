package dev.errc.tests;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.errc.CodedErrors;
import dev.errc.CodedException;
import dev.errc.ErrorCode;
import dev.errc.ErrorKind;
import dev.errc.Result;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class ResultTest {
  private static final Result<Integer> MISSING = Result.failure(StorageErrc.OBJECT_NOT_FOUND);

  @Provide
  Arbitrary<Result<Integer>> results() {
    return Arbitraries.oneOf(
        Arbitraries.integers().map(Result::success),
        Arbitraries.of(StorageErrc.class).map(code -> Result.<Integer>failure(code)),
        Arbitraries.integers()
            .map(value -> Result.<Integer>failure(StorageCategory.INSTANCE.code(value))),
        Arbitraries.longs()
            .map(millis -> Result.<Integer>failure(new StorageException.TimedOut(millis))));
  }

  @Property(seed = "1", tries = 300)
  void flatMapAndMapObeyTheirLaws(
      @ForAll("results") Result<Integer> result,
      @ForAll("results") Result<Integer> ifEven,
      @ForAll("results") Result<Integer> ifNegative) {
    Function<Integer, Result<Integer>> f = n -> n % 2 == 0 ? ifEven : Result.success(n + 1);
    Function<Integer, Result<Integer>> g = n -> n < 0 ? ifNegative : Result.success(n / 3);

    assertThat(result.flatMap(Result::success)).isEqualTo(result);
    assertThat(result.flatMap(f).flatMap(g)).isEqualTo(result.flatMap(n -> f.apply(n).flatMap(g)));
    assertThat(result.map(n -> n * 2)).isEqualTo(result.flatMap(n -> Result.success(n * 2)));
  }

  @Property(seed = "2", tries = 300)
  void recoveryTouchesOnlyWhatItNames(
      @ForAll("results") Result<Integer> result,
      @ForAll StorageErrc code,
      @ForAll FaultCondition condition) {
    ErrorCode failed =
        result instanceof Result.Failure<Integer> failure ? failure.errorCode() : null;

    assertThat(result.recover(code, failure -> -1))
        .isEqualTo(code.equals(failed) ? Result.success(-1) : result);
    assertThat(result.recover(condition, failure -> -1))
        .isEqualTo(failed != null && failed.is(condition) ? Result.success(-1) : result);
  }

  @Property(seed = "3", tries = 300)
  void firstSuccessStopsThereOrKeepsEveryFailure(
      @ForAll("results") Result<Integer> a,
      @ForAll("results") Result<Integer> b,
      @ForAll("results") Result<Integer> c) {
    List<Result<Integer>> all = List.of(a, b, c);
    Iterator<Result<Integer>> untried = all.iterator();

    Result<Integer> result = Result.firstSuccess(untried::next, untried::next, untried::next);

    if (result instanceof Result.Failure<Integer> failure) {
      assertThat(failure.errorCode()).isEqualTo(((Result.Failure<Integer>) a).errorCode());
      assertThat(failure.suppressed()).containsExactly(b, c).inOrder();
    } else {
      assertThat(result)
          .isEqualTo(all.stream().filter(Result::isSuccess).findFirst().orElseThrow());
      assertThat(untried.hasNext()).isEqualTo(a.isSuccess() || b.isSuccess());
    }
  }

  @Test
  void aSuccessGivesItsValueOrNothing() {
    assertThat(Result.success(3).orElse(0)).isEqualTo(3);
    assertThat(Result.success(3).is(ErrorKind.UNKNOWN)).isFalse();
    assertThat(Result.success().orElseThrow()).isNull();
    assertThat(MISSING.orElse(0)).isEqualTo(0);
  }

  @Test
  void aBareFailureHasNoExceptionUntilItThrowsAFreshOneFromTheCaller() {
    assertThat(((Result.Failure<Integer>) MISSING).error()).isEmpty();

    Exception thrown =
        assertThrows(StorageException.ObjectNotFound.class, () -> MISSING.orElseThrow());

    assertThat(thrown.getStackTrace()[0].getClassName()).isEqualTo(ResultTest.class.getName());
    assertThat(assertThrows(StorageException.class, MISSING::orElseThrow))
        .isNotSameInstanceAs(thrown);
  }

  @Test
  void aCheckedErrorIsThrownAsItIsOnlyWhereTheCallerNamesIt() {
    DriverException error = DriverException.badValue(7);
    Result<Integer> result = Result.failure(error);

    CodedException wrapper = assertThrows(CodedException.class, result::orElseThrow);

    assertThat(wrapper).hasMessageThat().isEqualTo("Bad value 7 [DRV-0001]");
    assertThat(wrapper).hasCauseThat().isSameInstanceAs(error);
    assertThat(assertThrows(DriverException.class, () -> result.orElseThrow(IOException.class)))
        .isSameInstanceAs(error);
  }

  @Test
  void laterFailuresAreSuppressedOnceHoweverOftenItThrows() {
    Result<Integer> first = Result.failure(new StorageException.TimedOut(5));
    Result<Integer> result = Result.firstSuccess(() -> first, () -> MISSING, () -> first);

    assertThrows(StorageException.TimedOut.class, result::orElseThrow);
    Throwable[] suppressed =
        assertThrows(StorageException.TimedOut.class, result::orElseThrow).getSuppressed();

    assertThat(suppressed).hasLength(1);
    assertThat(suppressed[0]).isInstanceOf(StorageException.ObjectNotFound.class);
  }

  @Test
  void aFailureInAConstantDoesNotGrow() {
    StorageException shared = new StorageException.Busy();

    for (int i = 0; i < 1000; i++) {
      Result<Integer> result =
          Result.firstSuccess(() -> Result.failure(shared), () -> MISSING, () -> MISSING);
      assertThrows(StorageException.Busy.class, result::orElseThrow);
    }

    assertThat(shared.getSuppressed()).hasLength(2);
  }

  @Test
  void theWrapperOfACheckedErrorLeadsToItsArguments() {
    DriverException error = DriverException.badValue(7);

    CodedException wrapper = assertThrows(CodedException.class, Result.failure(error)::orElseThrow);

    assertThat(wrapper.errorArguments()).containsExactly("value", 7);
    assertThat(CodedErrors.find(wrapper).orElseThrow()).isSameInstanceAs(error);
    assertThat(CodedErrors.find(wrapper, DriverErrc.BAD_VALUE).orElseThrow())
        .isSameInstanceAs(error);
  }
}
