package org.kilneda.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.net.URL;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.osgi.launch.EquinoxFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.kilneda.formats.architecture.BuiltInArchitectures;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleWiring;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Runs the built bundles in Equinox, where each class sees only what its manifest imports. */
class EquinoxTest {
  private static final Map<String, Bundle> BUNDLES = new TreeMap<>();
  private static Framework equinox;

  @BeforeAll
  static void start(@TempDir Path storage) throws BundleException, IOException {
    equinox =
        new EquinoxFactory()
            .newFramework(
                Map.of(
                    Constants.FRAMEWORK_STORAGE,
                    storage.toString(),
                    "osgi.compatibility.bootdelegation",
                    "false"));
    equinox.start();
    for (Path path : Engine.classPath()) {
      Bundle bundle = equinox.getBundleContext().installBundle("reference:file:" + path);
      BUNDLES.put(bundle.getSymbolicName(), bundle);
    }
    for (Bundle bundle : BUNDLES.values()) {
      if (!isFragment(bundle)) {
        bundle.start();
      }
    }
  }

  @AfterAll
  static void stop() throws BundleException, InterruptedException {
    equinox.stop();
    equinox.waitForStop(0);
  }

  private static boolean isFragment(Bundle bundle) {
    return bundle.getHeaders().get(Constants.FRAGMENT_HOST) != null;
  }

  /** A fragment's classes count among its host's. */
  static List<String> kilnBundles() {
    return BUNDLES.keySet().stream()
        .filter(name -> name.startsWith("org.kilneda.") && !isFragment(BUNDLES.get(name)))
        .toList();
  }

  @Test
  void everyBundleIsActiveAndInTheFeature() throws Exception {
    URL feature =
        Engine.ROOT.resolve("features/org.kilneda.engine.feature/feature.xml").toUri().toURL();
    List<String> listed = new ArrayList<>();
    elements(feature, "plugin").forEach(plugin -> listed.add(plugin.getAttribute("id")));
    elements(feature, "import").forEach(plugin -> listed.add(plugin.getAttribute("plugin")));

    assertThat(BUNDLES.keySet()).containsExactlyInAnyOrderElementsOf(listed);
    assertThat(BUNDLES.values())
        .allMatch(
            bundle -> bundle.getState() == (isFragment(bundle) ? Bundle.RESOLVED : Bundle.ACTIVE));
  }

  @ParameterizedTest
  @MethodSource("kilnBundles")
  void everyClassLinksAndInitialises(String name) throws ClassNotFoundException {
    BundleWiring wiring = BUNDLES.get(name).adapt(BundleWiring.class);
    assertThat(classesOf(wiring)).isNotEmpty();
    for (String className : classesOf(wiring)) {
      Class<?> type = Class.forName(className, true, wiring.getClassLoader());
      assertThat(FrameworkUtil.getBundle(type)).isSameAs(wiring.getBundle());
    }
  }

  @ParameterizedTest
  @MethodSource("kilnBundles")
  void exportsAllButItsInternalPackages(String name) {
    BundleWiring wiring = BUNDLES.get(name).adapt(BundleWiring.class);
    List<Object> exported =
        wiring.getCapabilities(PackageNamespace.PACKAGE_NAMESPACE).stream()
            .map(export -> export.getAttributes().get(PackageNamespace.PACKAGE_NAMESPACE))
            .toList();

    for (String className : classesOf(wiring)) {
      String packageName = className.substring(0, className.lastIndexOf('.'));
      assertThat(exported.contains(packageName))
          .as("%s is exported", packageName)
          .isEqualTo(className.startsWith("org.kilneda.") && !className.contains(".internal."));
    }
  }

  @Test
  void aBundleCannotReachPastItsImports() {
    Bundle model = BUNDLES.get("org.kilneda.model");

    assertThatThrownBy(() -> model.loadClass("org.kilneda.core.diagnostic.Diagnostic"))
        .isInstanceOf(ClassNotFoundException.class);
  }

  @Test
  void everyModelIsRegisteredUnderItsOwnUri() throws Exception {
    Bundle model = BUNDLES.get("org.kilneda.model");
    Map<String, Object> registered = new TreeMap<>();
    for (Element entry : elements(model.getEntry("plugin.xml"), "package")) {
      registered.put(entry.getAttribute("class"), entry.getAttribute("uri"));
    }
    Map<String, Object> generated = new TreeMap<>();
    Class<?> ePackage = model.loadClass("org.eclipse.emf.ecore.EPackage");
    for (String className : classesOf(model.adapt(BundleWiring.class))) {
      Class<?> type = model.loadClass(className);
      if (type.isInterface() && ePackage.isAssignableFrom(type)) {
        Object instance = type.getField("eINSTANCE").get(null);
        generated.put(className, ePackage.getMethod("getNsURI").invoke(instance));
      }
    }

    assertThat(registered).isNotEmpty().isEqualTo(generated);
  }

  /** Takes a bundle's resource through Woodstox into an EMF model: five class loaders. */
  @Test
  void readsABuiltInArchitecture() throws ReflectiveOperationException {
    Class<?> builtIn =
        BUNDLES.get("org.kilneda.formats").loadClass(BuiltInArchitectures.class.getName());

    Optional<?> architecture =
        (Optional<?>)
            builtIn.getMethod("load", String.class).invoke(null, BuiltInArchitectures.DEFAULT);

    assertThat(FrameworkUtil.getBundle(architecture.orElseThrow().getClass()))
        .isSameAs(BUNDLES.get("org.kilneda.model"));
  }

  /** RE2/J is no bundle, so it has to travel inside the one that uses it. */
  @Test
  void coreCarriesItsOwnRegularExpressions() throws ReflectiveOperationException {
    Bundle core = BUNDLES.get("org.kilneda.core");
    Class<?> pattern = core.loadClass("com.google.re2j.Pattern");

    assertThat(FrameworkUtil.getBundle(pattern)).isSameAs(core);
    assertThat(
            pattern.getMethod("matches", String.class, CharSequence.class).invoke(null, "a+", "aa"))
        .isEqualTo(true);
    assertThat(core.getEntry("META-INF/LICENSE-re2j.txt")).isNotNull();
  }

  private static List<String> classesOf(BundleWiring wiring) {
    int options = BundleWiring.LISTRESOURCES_LOCAL | BundleWiring.LISTRESOURCES_RECURSE;
    return wiring.listResources("/", "*.class", options).stream()
        .map(file -> file.substring(0, file.lastIndexOf('.')).replace('/', '.'))
        .toList();
  }

  private static List<Element> elements(URL file, String tag) throws Exception {
    try (var in = file.openStream()) {
      NodeList nodes =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(in)
              .getElementsByTagName(tag);
      List<Element> elements = new ArrayList<>();
      for (int i = 0; i < nodes.getLength(); i++) {
        elements.add((Element) nodes.item(i));
      }
      return elements;
    }
  }
}
