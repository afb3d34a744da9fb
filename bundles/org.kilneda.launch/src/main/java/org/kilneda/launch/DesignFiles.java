package org.kilneda.launch;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.flow.Architectures;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.YieldOptions;
import org.kilneda.flow.synthesis.CircuitPart;
import org.kilneda.formats.design.DesignPaths;
import org.kilneda.formats.design.DesignReader;
import org.kilneda.formats.variation.Variations;
import org.kilneda.model.design.Design;
import org.kilneda.model.design.Setting;

/** Finds the files of a design, even of one that has errors. */
public final class DesignFiles {
  private static final Pattern FIRST_ELEMENT = Pattern.compile("(?s)<!--.*?-->|<(\\w+)");
  private static final int HEAD_BYTES = 1 << 16;

  private DesignFiles() {}

  /** Returns the design file and all that it names, directly or not; a file need not exist. */
  static List<Path> namedBy(Path design, SourcedFiles sourced) {
    List<Path> files = new ArrayList<>(List.of(design));
    if (!Designs.isDesign(design.getFileName().toString())) {
      return files;
    }
    try {
      Design model = DesignReader.read(design, DiagnosticSink.IGNORE);
      for (Setting setting : pathsIn(model)) {
        Path file = DesignPaths.resolve(model, setting).normalize();
        if (setting == model.getSdc()) {
          files.addAll(sourced.startingAt(file));
        } else if (!setting.getKey().equals(CircuitPart.Kind.INCLUDE.key())) {
          files.add(file);
        }
        if (setting == model.getVariation()) {
          Variations.tableNamedBy(file).map(Path::normalize).ifPresent(files::add);
        }
      }
    } catch (InputException unreadable) {
      return List.of(design);
    }
    return files;
  }

  /** Returns the settings of a design that name a file or a folder. */
  static List<Setting> pathsIn(Design model) {
    return Stream.concat(
            model.getCircuits().stream(),
            Stream.of(
                model.getArchitecture(),
                model.getMapping(),
                model.getSdc(),
                model.getConstraints(),
                model.getVariation()))
        .filter(Objects::nonNull)
        .filter(
            one ->
                one != model.getArchitecture() || !Architectures.names().contains(one.getValue()))
        .filter(one -> one != model.getVariation() || !YieldOptions.isModel(one.getValue()))
        .toList();
  }

  /** Returns what a run of a design reads. */
  static List<Path> readBy(Path design, RunRequest request) {
    return Stream.concat(Stream.of(design), request.inputFiles().stream())
        .map(Path::normalize)
        .distinct()
        .toList();
  }

  static List<Path> changedSince(long millis, List<Path> files) {
    return files.stream().filter(file -> FileStamp.of(file).modifiedMillis() > millis).toList();
  }

  /** Returns the names of some files, as in {@code alu.blif, alu.sdc}. */
  public static String namesOf(List<Path> files) {
    return files.stream()
        .map(file -> file.getFileName().toString())
        .collect(Collectors.joining(", "));
  }

  /** Returns the name of an XML file's first element, or the empty text. The file may be broken. */
  public static String rootElementOf(Path file) {
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = file.toString().endsWith(".gz") ? new GZIPInputStream(raw) : raw) {
      Matcher tag =
          FIRST_ELEMENT.matcher(new String(in.readNBytes(HEAD_BYTES), StandardCharsets.ISO_8859_1));
      while (tag.find()) {
        if (tag.group(1) != null) {
          return tag.group(1);
        }
      }
      return "";
    } catch (IOException unreadable) {
      return "";
    }
  }
}
