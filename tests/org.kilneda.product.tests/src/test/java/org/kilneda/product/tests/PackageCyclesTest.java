package org.kilneda.product.tests;

import static com.tngtech.archunit.base.DescribedPredicate.alwaysTrue;
import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Forbids cycles between the packages of a bundle. It is among the product's tests since these run
 * after every bundle, the IDE's too, is compiled.
 */
class PackageCyclesTest {
  private static final String PREFIX = "org.kilneda.";
  private static final Path BUNDLES = Path.of(System.getProperty("kiln.root"), "bundles");

  /** The classes of the API that call into packages which use their own. */
  private static final String FACADES =
      """
      core.packing.Sketch pack.Packer partition.Bisector reliability.Assessment
      place.Placers place.compose.Link place.classic.ClassicPlacers
      flow.Runner flow.RunResult flow.StoredRun flow.Flow flow.IdleOptions flow.Floorplanner flow.Sdc
      flow.ResultFolder flow.StageFiles flow.FileSet flow.PictureFile flow.PartitionFiles
      flow.Bookshelf flow.BookshelfFolder flow.BookshelfResult flow.Estimation flow.Thermal
      flow.picture.Drawing
      launch.DesignSession launch.DesignEdits launch.LaunchPlugin ui.Navigation
      """;

  /** The released classes that belong in the package above their own, and cannot move. */
  private static final String MISPLACED =
      """
      launch.run.LaunchSettings launch.run.RunHistory launch.run.RunRecord
      launch.marker.ProblemMarkers launch.marker.TimingMarkers
      """;

  /** EMF generates the models' packages, with cycles of its own. */
  static List<String> bundles() throws IOException {
    try (Stream<Path> folders = Files.list(BUNDLES)) {
      return folders
          .map(folder -> folder.getFileName().toString())
          .filter(name -> name.startsWith(PREFIX) && !name.equals(PREFIX + "model"))
          .sorted()
          .toList();
    }
  }

  private static JavaClasses classesOf(String bundle) {
    return new ClassFileImporter().importPath(BUNDLES.resolve(bundle).resolve("target/classes"));
  }

  private static DescribedPredicate<JavaClass> among(String names) {
    List<String> listed = Stream.of(names.split("\\s+")).map(PREFIX::concat).toList();
    return describe("is listed", type -> listed.contains(type.getName().replaceAll("\\$.*", "")));
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void packagesFormNoCyclesButThroughTheListedClasses(String bundle) {
    slices()
        .matching("org.(**)")
        .should()
        .beFreeOfCycles()
        .ignoreDependency(among(FACADES), alwaysTrue())
        .ignoreDependency(alwaysTrue(), among(MISPLACED))
        .ignoreDependency(
            alwaysTrue(), describe("is embedded", type -> !type.getName().startsWith(PREFIX)))
        .check(classesOf(bundle));
  }

  @Test
  void theRootOfFlowHoldsOnlyApi() {
    assertThat(classesOf(PREFIX + "flow"))
        .filteredOn(type -> type.getPackageName().equals(PREFIX + "flow") && type.isTopLevelClass())
        .filteredOn(type -> !type.getSimpleName().equals("package-info"))
        .isNotEmpty()
        .allMatch(type -> type.getModifiers().contains(JavaModifier.PUBLIC));
  }
}
