package org.kilneda.formats.variation;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.lowering.variation.VariationLowering;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.variation.SpeedMap;
import org.kilneda.core.variation.VariationModel;
import org.kilneda.formats.design.DesignPaths;
import org.kilneda.model.variation.SystematicMap;
import org.kilneda.model.variation.Variation;

/** Gets a {@link VariationModel} from a file, from a preset's name or from three sigmas. */
public final class Variations {
  /** The preset to use when the user names none. */
  public static final String DEFAULT = "default";

  /** A preset's name, or the global, spatial and local sigma of every element as {@code G,S,L}. */
  public static final OptionType<String> BUILT_IN =
      new OptionType<>() {
        @Override
        public Optional<String> parse(String text) {
          return textOf(text).map(found -> text);
        }

        @Override
        public String label() {
          return "NAME|G,S,L";
        }

        @Override
        public String describe() {
          return "one of "
              + String.join(", ", presets())
              + ", or three sigmas from 0 to 0.5 such as 0.04,0.06,0.05";
        }
      };

  private Variations() {}

  public static List<String> presets() {
    return List.of(DEFAULT, "lin-he", "sivaswamy", "perez", "affine");
  }

  /** Returns the variation file that a value of {@link #BUILT_IN} stands for. */
  public static Optional<String> textOf(String builtIn) {
    if (presets().contains(builtIn)) {
      try (InputStream in = Variations.class.getResourceAsStream(builtIn + ".variation")) {
        return Optional.of(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    List<String> sigmas = List.of(builtIn.split("\\s*,\\s*", -1));
    if (sigmas.size() != 3
        || !sigmas.stream().allMatch(text -> VariationKeys.SIGMA.parse(text).isPresent())) {
      return Optional.empty();
    }
    return Optional.of(
        "version = 1\n\n[source process]\nglobal = %s\nspatial = %s\nlocal = %s\n"
            .formatted(sigmas.toArray()));
  }

  /** Returns the model that a value of {@link #BUILT_IN} stands for. */
  public static VariationModel builtIn(String value) {
    return lower(
        VariationReader.parse(value, textOf(value).orElseThrow(), DiagnosticSink.IGNORE),
        DiagnosticSink.IGNORE);
  }

  /**
   * Reads a file, and the speed map that it names.
   *
   * @throws InputException if either is wrong
   */
  public static VariationModel read(Path file, DiagnosticSink diagnostics) {
    return lower(VariationReader.read(file, diagnostics), diagnostics);
  }

  /** Returns the speed map that a variation file names, if it can be read that far. */
  public static Optional<Path> tableNamedBy(Path file) {
    try {
      Variation model = VariationReader.read(file, DiagnosticSink.IGNORE);
      return Optional.ofNullable(model.getSpeedMap())
          .filter(map -> map.getFile() != null)
          .map(map -> pathOf(model, map));
    } catch (InputException unreadable) {
      return Optional.empty();
    }
  }

  private static VariationModel lower(Variation model, DiagnosticSink diagnostics) {
    return VariationLowering.lower(model, map -> tableOf(model, map, diagnostics));
  }

  private static SpeedMap tableOf(Variation model, SystematicMap map, DiagnosticSink diagnostics) {
    Location where = new Location(model.getFileName(), map.getLine());
    Path table = pathOf(model, map);
    if (Files.notExists(table)) {
      throw new InputException(
          "variation.missing-file",
          where,
          "the speed map \"" + table + "\" does not exist",
          "Correct the path, which is relative to the folder of the variation file.");
    }
    return SpeedMapReader.read(table, where, diagnostics);
  }

  private static Path pathOf(Variation model, SystematicMap map) {
    return DesignPaths.resolve(new Location(model.getFileName(), map.getLine()), map.getFile());
  }
}
