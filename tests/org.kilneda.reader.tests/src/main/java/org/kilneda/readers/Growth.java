package org.kilneda.readers;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;

/**
 * Measures what ten times the input costs each reader: {@code Growth [FORMAT]...}. The small file
 * is read ten times for each reading of the large one, in turn, and the medians are compared.
 * Memory is all that is allocated, which bounds what is held. Each timing starts with a clean heap.
 */
public final class Growth {
  private static final int SMALL_CELLS = 4000;
  private static final int FACTOR = 10;
  private static final int WARMING_ROUNDS = 4;
  private static final int ROUNDS = 21;
  private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private record Cost(double seconds, double bytes) {}

  private Growth() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Desk.MODULE.resolve("target/growth");
    Project small = new Project(folder.resolve("small"), SMALL_CELLS);
    Project large = new Project(folder.resolve("large"), FACTOR * SMALL_CELLS);
    System.out.println("reader           large file    its time   per 10 x input: time  memory");
    for (Format format : Format.named(List.of(arguments))) {
      if (format == Format.BINARY_GRAPH) {
        continue; // Kiln cannot write one, and reads it by way of XML.
      }
      List<Cost> ofSmall = new ArrayList<>();
      List<Cost> ofLarge = new ArrayList<>();
      for (int round = 0; round < WARMING_ROUNDS + ROUNDS; round++) {
        ofSmall.add(cost(small, format, FACTOR));
        ofLarge.add(cost(large, format, 1));
      }
      long bytes = Files.size(large.fileOf(format));
      // Results grow only roughly with the design, so the ratios are scaled to the files' sizes.
      double scale = (double) FACTOR * Files.size(small.fileOf(format)) / bytes;
      System.out.printf(
          Locale.ROOT,
          "%-15s %8d kB %8.1f ms %22.1f %7.1f%n",
          format.word(),
          bytes / 1000,
          1000 * median(ofLarge, Cost::seconds),
          scale * median(ofLarge, Cost::seconds) / median(ofSmall, Cost::seconds),
          scale * median(ofLarge, Cost::bytes) / median(ofSmall, Cost::bytes));
    }
  }

  private static Cost cost(Project project, Format format, int times) {
    System.gc();
    long bytes = THREAD.getCurrentThreadAllocatedBytes();
    long start = System.nanoTime();
    for (int time = 0; time < times; time++) {
      Objects.requireNonNull(project.read(format));
    }
    return new Cost(
        (System.nanoTime() - start) / 1e9 / times,
        (double) (THREAD.getCurrentThreadAllocatedBytes() - bytes) / times);
  }

  private static double median(List<Cost> costs, ToDoubleFunction<Cost> figure) {
    return costs.stream().skip(WARMING_ROUNDS).mapToDouble(figure).sorted().toArray()[ROUNDS / 2];
  }
}
