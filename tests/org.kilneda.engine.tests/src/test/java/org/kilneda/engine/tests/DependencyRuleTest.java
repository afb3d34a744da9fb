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
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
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
          entry("cli", "core flow"));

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
  void launchingNeedsNoUserInterface() throws IOException {
    assertThat(requiredBy("launch"))
        .contains("org.eclipse.debug.core")
        .noneMatch(name -> name.matches(".*\\.(ui|swt|jface|gef|draw2d)(\\..*)?"));
  }

  @ParameterizedTest
  @CsvSource({
    "launch, ''",
    "ui, launch",
    "ui.floorplan, launch ui",
    "ui.help, launch ui",
    "ui.schematic, launch ui"
  })
  void aPlugInRequiresOnlyTheBundlesOfItsRow(String bundle, String plugIns) throws IOException {
    assertThat(requiredBy(bundle).stream().filter(name -> name.startsWith(PREFIX)))
        .map(name -> name.substring(PREFIX.length()))
        .isNotEmpty()
        .isSubsetOf(("model core formats timing flow " + plugIns).split(" "));
  }

  /** The plug-ins are not on this class path, but they can load only what their manifests name. */
  private static List<String> requiredBy(String bundle) throws IOException {
    Path file =
        Path.of(System.getProperty("kiln.root"), "bundles", PREFIX + bundle, JarFile.MANIFEST_NAME);
    try (InputStream in = Files.newInputStream(file)) {
      Attributes headers = new Manifest(in).getMainAttributes();
      return Stream.of("Require-Bundle", "Import-Package", "DynamicImport-Package")
          .map(headers::getValue)
          .filter(Objects::nonNull)
          .flatMap(header -> Arrays.stream(header.replaceAll("\"[^\"]*\"", "").split(",")))
          .map(clause -> clause.split(";")[0].strip())
          .toList();
    }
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
