package org.kilneda.product.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.GZIPInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** What the director has installed, in the product and from the update site. */
class InstallationTest {
  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource
  void everyBundleResolves(Installation eclipse) throws Exception {
    assertThat(eclipse.bundleStates(folder).output().lines())
        .contains(
            "resolved org.eclipse.draw2d",
            "resolved org.eclipse.gef",
            "resolved org.kilneda.gef.compat",
            "resolved org.kilneda.ui",
            "resolved org.kilneda.ui.floorplan",
            "resolved org.kilneda.ui.help",
            "resolved org.kilneda.ui.schematic")
        .noneMatch(line -> line.startsWith("unresolved"));
  }

  /** The director keeps each state of an installation. */
  @Test
  void thePlatformHadNeitherKilnNorGefBeforeTheSite() throws Exception {
    List<String> states = new ArrayList<>();
    for (Path state : Installation.FROM_SITE.files("\\d+\\.profile\\.gz")) {
      try (InputStream in = new GZIPInputStream(Files.newInputStream(state))) {
        states.add(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      }
    }
    states.removeIf(state -> !has(state, "org.eclipse.ui.ide"));

    for (String bundle : List.of("org.kilneda.core", "org.kilneda.ui", "org.eclipse.gef")) {
      assertThat(states.stream().map(state -> has(state, bundle)))
          .as(bundle)
          .startsWith(false)
          .endsWith(true);
    }
  }

  private static boolean has(String state, String unit) {
    return state.contains("<unit id='" + unit + "'");
  }
}
