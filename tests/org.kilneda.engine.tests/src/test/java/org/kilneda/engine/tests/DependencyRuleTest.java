package org.kilneda.engine.tests;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import com.tngtech.archunit.lang.syntax.elements.ClassesShould;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the bundles to the table of what each may use. */
class DependencyRuleTest {
  private static final String PREFIX = "org.kilneda.";
  private static final String ENGINE =
      "model formats core timing partition pack place route place.classic";

  /** Core is in every row above it, because its types appear in every API. */
  private static final Map<String, String> MAY_USE =
      Map.ofEntries(
          entry("model", ""),
          entry("core", "model"),
          entry("formats", "core model"),
          entry("timing", "core"),
          entry("partition", "core"),
          entry("pack", "core timing partition"),
          entry("place", "core timing partition"),
          entry("route", "core timing partition"),
          entry("place.classic", "core place"),
          entry("explore", ENGINE),
          entry("reliability", "core"),
          entry("flow", ENGINE + " explore reliability"),
          entry("cli", "core flow"),
          entry("launch", "core flow"),
          entry("ui", "core launch"),
          entry("ui.floorplan", "core launch"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
          .importPackages("org.kilneda");

  static Set<String> bundles() {
    return new TreeSet<>(MAY_USE.keySet());
  }

  @Test
  void everyClassIsInTheBundleThatItsPackageNames() {
    assertThat(CLASSES)
        .isNotEmpty()
        .allSatisfy(
            type ->
                assertThat(type.getSource().orElseThrow().getUri().toString())
                    .contains("/" + PREFIX + bundleOf(type) + "/"));
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void usesOnlyTheBundlesOfItsRow(String bundle) {
    List<String> allowed = List.of((bundle + " " + MAY_USE.get(bundle)).split(" "));
    noClassOf(bundle)
        .dependOnClassesThat(
            describe(
                "are in a bundle other than " + allowed,
                type -> isOurs(type) && !allowed.contains(bundleOf(type))))
        .allowEmptyShould(true)
        .check(CLASSES);
  }

  @ParameterizedTest
  @MethodSource("bundles")
  void keepsItsInternalPackagesToItself(String bundle) {
    classes()
        .that(areIn(bundle))
        .and()
        .resideInAPackage("..internal..")
        .should()
        .onlyHaveDependentClassesThat(areIn(bundle))
        .allowEmptyShould(true)
        .check(CLASSES);
  }

  @Test
  void algorithmsSeeNoModelAndNoFile() {
    noClassOf("timing", "partition", "pack", "place", "place.classic", "route", "reliability")
        .dependOnClassesThat()
        .haveNameMatching(
            "(org\\.eclipse\\.emf\\.|org\\.kilneda\\.model\\.|java\\.nio\\.file\\.|java\\.io\\.File).*")
        .check(CLASSES);
  }

  @Test
  void theEngineNeedsNothingOfEclipseButEmf() {
    noClassOf((ENGINE + " explore reliability flow cli").split(" "))
        .dependOnClassesThat()
        .haveNameMatching("org\\.(osgi\\.|eclipse\\.(?!emf\\.)).*")
        .check(CLASSES);
  }

  @Test
  void launchingNeedsNoUserInterface() {
    noClassOf("launch")
        .dependOnClassesThat()
        .haveNameMatching("org\\.eclipse\\.(.*\\.)?(ui|swt|jface|gef|draw2d)\\..*")
        .allowEmptyShould(true)
        .check(CLASSES);
  }

  private static ClassesShould noClassOf(String... bundles) {
    return noClasses().that(areIn(bundles)).should();
  }

  private static DescribedPredicate<JavaClass> areIn(String... bundles) {
    List<String> names = List.of(bundles);
    return describe("are in " + names, type -> isOurs(type) && names.contains(bundleOf(type)));
  }

  private static boolean isOurs(JavaClass type) {
    return type.getPackageName().startsWith(PREFIX);
  }

  /** Takes the longest name that fits, so that place.classic is no part of place. */
  private static String bundleOf(JavaClass type) {
    return MAY_USE.keySet().stream()
        .filter(bundle -> (type.getPackageName() + ".").startsWith(PREFIX + bundle + "."))
        .max(Comparator.comparingInt(String::length))
        .orElseThrow(() -> new AssertionError(type.getName() + " is in no bundle of the table"));
  }
}
