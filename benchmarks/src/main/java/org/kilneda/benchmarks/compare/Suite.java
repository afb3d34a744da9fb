package org.kilneda.benchmarks.compare;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/**
 * A set of circuits, in {@code data/NAME}, and the architecture that its reference figures are for.
 */
enum Suite {
  MCNC4("k4_N4_90nm.xml"),
  MCNC6("k6_frac_N10_40nm.xml"),
  HARD("k6_frac_N10_frac_chain_mem32K_40nm.xml");

  /** The block type that the reference table counts as clusters. */
  static final String CLUSTER_TYPE = "clb";

  private final String architecture;

  Suite(String architecture) {
    this.architecture = architecture;
  }

  static Suite named(String name) throws BenchmarkFailure {
    for (Suite suite : values()) {
      if (suite.key().equals(name)) {
        return suite;
      }
    }
    throw new BenchmarkFailure("there is no suite \"" + name + "\"");
  }

  String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  Path architectureIn(Path data) {
    return data.resolve("data/arch").resolve(architecture);
  }

  /** Returns a circuit's file, which may be compressed. */
  Path circuitIn(Path data, String circuit) {
    Path plain = data.resolve("data").resolve(key()).resolve(circuit + ".blif");
    return Files.exists(plain) ? plain : plain.resolveSibling(circuit + ".blif.gz");
  }
}
