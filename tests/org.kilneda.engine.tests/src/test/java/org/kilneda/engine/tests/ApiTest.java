package org.kilneda.engine.tests;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.Type;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * Programs rely on the types and members in {@code api.txt}. One that goes missing or changes is a
 * break, and so is a new abstract method. A new one has to be added there, which promises to keep
 * it.
 */
class ApiTest {
  private static final Path PINNED =
      Engine.ROOT.resolve("tests/org.kilneda.engine.tests/src/test/resources/api.txt");
  private static final String INDENT = "  ";

  /**
   * The libraries that a bundle embeds are private to it, and the packages that are named here are
   * only for Kiln's own bundles. Only EMF's own code uses what it generates beside the interfaces
   * of a model.
   */
  private static final Pattern UNPROMISED =
      Pattern.compile(
          "^(?!org\\.kilneda\\.)|\\.(internal|directed|sites|signoff|results|yosys)\\.|\\.model\\..*(\\.impl\\.|\\.util\\.|Package)");

  @Test
  void theExportedTypesAndMembersAreThosePromised() throws IOException {
    Set<String> current = new TreeSet<>();
    List<Path> bundles =
        Engine.classPath().stream()
            .filter(path -> path.toString().contains("org.kilneda."))
            .toList();
    for (JavaClass type : new ClassFileImporter().importUrls(urlsOf(bundles))) {
      if (!UNPROMISED.matcher(type.getName()).find() && isVisible(type.reflect())) {
        describe(type.reflect()).forEach(line -> current.add(type.getName() + INDENT + line));
      }
    }
    if (Boolean.getBoolean("kiln.regenerate")) {
      Set<String> grown = pinned();
      grown.addAll(current);
      pin(grown);
    }
    Set<String> pinned = pinned();
    assertThat(pinned.stream().filter(line -> !current.contains(line)))
        .as("nothing promised is gone")
        .isEmpty();
    assertThat(current.stream().filter(line -> !pinned.contains(line)))
        .as("-Dkiln.regenerate=true adds what is new")
        .isEmpty();
  }

  private static List<URL> urlsOf(List<Path> paths) throws IOException {
    List<URL> urls = new ArrayList<>();
    for (Path path : paths) {
      urls.add(path.toUri().toURL());
    }
    return urls;
  }

  private static boolean isVisible(Class<?> type) {
    return type == null || isVisible(type.getModifiers()) && isVisible(type.getEnclosingClass());
  }

  private static boolean isVisible(int modifiers) {
    return Modifier.isPublic(modifiers) || Modifier.isProtected(modifiers);
  }

  private static List<String> describe(Class<?> type) {
    List<String> lines = new ArrayList<>();
    String kind =
        type.isInterface()
            ? "interface"
            : Modifier.isFinal(type.getModifiers()) ? "final class" : "class";
    // All that an implementation must have is on one line, so that adding to it changes the line.
    List<String> owed =
        Arrays.stream(type.getDeclaredMethods())
            .filter(method -> Modifier.isAbstract(method.getModifiers()))
            .map(Method::getName)
            .sorted()
            .toList();
    boolean isOursToImplement =
        type.isSealed() || type.isEnum() || type.getName().contains(".model.");
    lines.add(
        "= " + kind + (owed.isEmpty() || isOursToImplement ? "" : " that leaves open " + owed));
    Stream.concat(
            Stream.ofNullable(type.getGenericSuperclass()),
            Arrays.stream(type.getGenericInterfaces()))
        .filter(parent -> parent != Object.class && parent != Record.class)
        .forEach(parent -> lines.add("= " + nameOf(parent)));
    Stream.<Member[]>of(
            type.getDeclaredFields(), type.getDeclaredConstructors(), type.getDeclaredMethods())
        .flatMap(Arrays::stream)
        .filter(member -> isVisible(member.getModifiers()) && !member.isSynthetic())
        .filter(member -> !member.getName().matches("equals|hashCode|toString"))
        .forEach(member -> lines.add(describe(member)));
    return lines;
  }

  private static String describe(Member member) {
    String modifiers =
        Modifier.toString(member.getModifiers() & (Modifier.STATIC | Modifier.PROTECTED));
    if (member instanceof Field field) {
      return (field.getName() + ": " + nameOf(field.getGenericType()) + " " + modifiers).strip();
    }
    Executable code = (Executable) member;
    String parameters = "(" + namesOf(code.getGenericParameterTypes()) + ")";
    String signature =
        code instanceof Method method
            ? method.getName() + parameters + ": " + nameOf(method.getGenericReturnType())
            : "new" + parameters;
    String thrown =
        code.getExceptionTypes().length == 0 ? "" : " throws " + namesOf(code.getExceptionTypes());
    return (signature + thrown + " " + modifiers).strip();
  }

  private static String namesOf(Type[] types) {
    return Arrays.stream(types).map(ApiTest::nameOf).collect(Collectors.joining(", "));
  }

  /** A type that moves to another package loses its own entry, so packages are left out here. */
  private static String nameOf(Type type) {
    return type.getTypeName().replaceAll("\\b([a-z]\\w*\\.)+", "");
  }

  /** The file names each type once, with its lines below it. */
  private static Set<String> pinned() throws IOException {
    Set<String> lines = new TreeSet<>();
    String type = "";
    for (String line : Files.readAllLines(PINNED)) {
      if (line.startsWith(INDENT)) {
        lines.add(type + line);
      } else {
        type = line;
      }
    }
    return lines;
  }

  private static void pin(Set<String> lines) throws IOException {
    Map<String, List<String>> byType = new TreeMap<>();
    for (String line : lines) {
      int gap = line.indexOf(INDENT);
      byType
          .computeIfAbsent(line.substring(0, gap), type -> new ArrayList<>(List.of(type)))
          .add(line.substring(gap));
    }
    Files.write(PINNED, byType.values().stream().flatMap(List::stream).toList());
  }
}
