package org.kilneda.readers;

import static org.assertj.core.api.Assertions.assertThatNoException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays what the fuzzer has found. Each file is named after its format. */
class FindingsTest {
  static List<String> findings() throws IOException {
    try (Stream<Path> files = Files.list(Desk.MODULE.resolve("findings"))) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("findings")
  void isReadOrRefusedWithAPlace(String name, @TempDir Path folder) throws IOException {
    Format format = Format.named(List.of(name.substring(0, name.indexOf('.')))).get(0);
    FuzzTarget target = new FuzzTarget(format, new Desk(folder));
    byte[] input = Files.readAllBytes(Desk.MODULE.resolve("findings").resolve(name));
    assertThatNoException().isThrownBy(() -> target.read(input));
  }
}
