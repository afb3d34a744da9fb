package org.kilneda.ui.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.YieldOptions;
import org.kilneda.formats.design.DesignReader;
import org.kilneda.model.design.Design;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/**
 * One of the designs that come with Kiln.
 *
 * @param description the comment at the top of its design file
 * @param files its design file, and the files that that names
 */
record Example(String name, String description, List<String> files) {
  private static final String FOLDER = "/examples/";

  static List<Example> all() {
    Collection<String> designs =
        FrameworkUtil.getBundle(Example.class)
            .adapt(BundleWiring.class)
            .listResources(FOLDER, "*.kiln", BundleWiring.LISTRESOURCES_LOCAL);
    return designs.stream()
        .map(path -> path.substring(path.lastIndexOf('/') + 1))
        .map(Example::of)
        .sorted(Comparator.comparing(Example::name))
        .toList();
  }

  private static Example of(String fileName) {
    String text = new String(bytesOf(fileName), StandardCharsets.UTF_8);
    Design design = DesignReader.parse(fileName, text, DiagnosticSink.IGNORE);
    List<String> files = new ArrayList<>(List.of(fileName));
    Stream.concat(
            design.getCircuits().stream(),
            Stream.of(design.getSdc(), design.getConstraints(), design.getVariation()))
        .filter(setting -> setting != null && !YieldOptions.isModel(setting.getValue()))
        .forEach(setting -> files.add(setting.getValue()));
    String description =
        text.lines()
            .takeWhile(line -> line.startsWith("#"))
            .map(line -> line.substring(1).strip())
            .collect(Collectors.joining(" "));
    return new Example(
        RunRequest.nameOf(Path.of(fileName)),
        description.replaceFirst(" Run it with.*", ""),
        files);
  }

  static byte[] bytesOf(String fileName) {
    try (InputStream in = Example.class.getResourceAsStream(FOLDER + fileName)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
