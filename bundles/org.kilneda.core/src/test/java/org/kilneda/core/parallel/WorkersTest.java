package org.kilneda.core.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.kilneda.core.progress.Progress;

/** Every piece is done once, and a failure on any thread reaches the caller. */
class WorkersTest {
  @Test
  void eachPieceIsDoneOnce() {
    AtomicIntegerArray done = new AtomicIntegerArray(1000);

    new Workers(4, Progress.SILENT).forEach(done.length(), "", () -> done::incrementAndGet);

    assertThat(IntStream.range(0, done.length()).map(done::get)).containsOnly(1);
  }

  @Test
  void theFailureOfAHelperIsThrownAsItIs() {
    Thread caller = Thread.currentThread();
    CompletableFuture<Void> helped = new CompletableFuture<>();
    Supplier<IntConsumer> onlyForTheCaller =
        () -> {
          if (Thread.currentThread() != caller) {
            helped.complete(null);
            throw new IllegalStateException("helper");
          }
          return piece -> helped.join();
        };

    assertThatThrownBy(() -> new Workers(2, Progress.SILENT).forEach(10, "", onlyForTheCaller))
        .isInstanceOf(IllegalStateException.class)
        .hasMessage("helper");
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 16_384, 50_001})
  void spansCoverARangeOnce(int count) {
    AtomicIntegerArray done = new AtomicIntegerArray(count);
    new Workers(3, Progress.SILENT)
        .overRange(count, (from, to) -> IntStream.range(from, to).forEach(done::incrementAndGet));
    assertThat(IntStream.range(0, count).filter(i -> done.get(i) == 1).count()).isEqualTo(count);
  }

  @Test
  void cancellingStopsTheWork() {
    AtomicInteger done = new AtomicInteger();
    Progress afterThree =
        new Progress() {
          @Override
          public boolean isCancelled() {
            return done.get() >= 3;
          }
        };

    assertThatThrownBy(
            () -> new Workers(1, afterThree).forEach(10, "", () -> piece -> done.incrementAndGet()))
        .isInstanceOf(CancellationException.class);
    assertThat(done).hasValue(3);
  }
}
