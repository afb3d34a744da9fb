package org.kilneda.flow.internal.timing;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.kilneda.core.device.Device;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Option;
import org.kilneda.core.parallel.Workers;
import org.kilneda.core.variation.VariationModel;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.YieldOptions;
import org.kilneda.formats.variation.Variations;
import org.kilneda.timing.statistical.VariationField;

/** A run's model of process variation, which is read when it is first needed. */
public final class Variation {
  private final DiagnosticSink diagnostics;
  private final Supplier<VariationModel> model;

  public Variation(RunRequest request, DiagnosticSink diagnostics) {
    this.diagnostics = diagnostics;
    model =
        Workers.lazily(
            () ->
                request
                    .input(InputRole.VARIATION)
                    .map(this::read)
                    .orElseGet(
                        () -> Variations.builtIn(request.options().get(YieldOptions.MODEL))));
  }

  private VariationModel read(Path file) {
    if (Files.notExists(file)) {
      throw new InputException(
          "file.missing",
          Location.of(file),
          "there is no such variation file or preset",
          "Give a file, or " + YieldOptions.MODEL.type().describe() + ".");
    }
    return Variations.read(file, diagnostics);
  }

  /** Throws an {@link InputException} if the model's file is wrong. */
  public VariationModel model() {
    return model.get();
  }

  /** Throws an {@link InputException} if the speed map is for a device of another size. */
  public void requireSuits(Device device) {
    slowdownsOn(device);
  }

  /** Returns the speed map's slowdown of each tile. */
  double[] slowdownsOn(Device device) {
    return model().speedMap().slowdowns(device.width(), device.height());
  }

  /** Warns that an option which goes by the speed map has none to go by. */
  public void warnIfFlat(Option<?> option, Device device) {
    if (Arrays.stream(slowdownsOn(device)).distinct().count() == 1) {
      diagnostics.report(
          Diagnostic.warning(
              "variation.no-speed-map",
              Location.NONE,
              "option %s goes by the speed map, but in the variation \"%s\" all tiles are equally fast"
                  .formatted(option.key(), model().name()),
              "Give a file that has a [speed-map] with --variation."));
    }
  }

  /**
   * Starts to lay the model over a device. What that changes is warned of once, on the thread that
   * first asks for the field.
   */
  public Supplier<VariationField> over(Device device, Workers workers) {
    List<Diagnostic> warnings = new ArrayList<>();
    Supplier<VariationField> laid =
        workers.ahead(
            () -> VariationField.over(model(), device.width(), device.height(), warnings::add));
    return Workers.lazily(
        () -> {
          VariationField field = laid.get();
          warnings.forEach(diagnostics::report);
          return field;
        });
  }
}
