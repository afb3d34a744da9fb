package org.kilneda.place;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Options;
import org.kilneda.place.analytic.AnalyticPlacer;
import org.kilneda.place.anneal.AnnealingPlacer;

/** Placers are found by name, wherever on the class path they are. */
class PlacersTest {
  /** A placer that only a test's own service file announces. */
  public static final class Outsider implements Placer {
    /** Called by the service loader. */
    public Outsider() {}

    @Override
    public String name() {
      return "outsider";
    }

    @Override
    public String description() {
      return "leaves the blocks at random";
    }

    @Override
    public PlacementResult place(PlacementProblem problem) {
      return new PlacementResult(
          RandomBlocks.scattered(problem.netlist(), problem.device(), problem.constraints())
              .toPlacement(),
          0);
    }
  }

  @Test
  void theDefaultPlacerExists() {
    assertThat(Placers.chosenBy(Options.DEFAULTS)).isInstanceOf(AnalyticPlacer.class);
    assertThat(
            Placers.chosenBy(
                Options.DEFAULTS.with(CommonOptions.FLOW, CommonOptions.Flow.TEXTBOOK)))
        .isInstanceOf(AnnealingPlacer.class);
  }

  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThatThrownBy(() -> Placers.named("outsider"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("\"outsider\"", "anneal");
  }

  @Test
  void aServiceFileOnTheClassPathAddsAPlacer(@TempDir Path folder) throws Exception {
    Path services = Files.createDirectories(folder.resolve("META-INF/services"));
    Files.writeString(services.resolve(Placer.class.getName()), Outsider.class.getName());
    URL[] classPath = {
      folder.toUri().toURL(), home(Outsider.class), home(Placer.class), home(InputException.class)
    };
    try (URLClassLoader loader =
        new URLClassLoader(classPath, ClassLoader.getPlatformClassLoader())) {
      Method named = loader.loadClass(Placers.class.getName()).getMethod("named", String.class);
      assertThat(named.invoke(null, "outsider").getClass().getName())
          .isEqualTo(Outsider.class.getName());
    }
  }

  private static URL home(Class<?> type) {
    return type.getProtectionDomain().getCodeSource().getLocation();
  }
}
