package org.kilneda.formats.design;

import java.io.IOException;
import java.util.Objects;
import org.kilneda.formats.internal.FormatVersion;
import org.kilneda.formats.internal.SettingLine;
import org.kilneda.model.design.Design;
import org.kilneda.model.design.Setting;

/** Writes a design file. Comments are not part of the model, so there are none in the output. */
public final class DesignWriter {
  private DesignWriter() {}

  /**
   * Writes text that {@link DesignReader} reads as the same design.
   *
   * @throws IllegalArgumentException if a value holds a line break
   */
  public static void write(Design design, Appendable out) throws IOException {
    write(FormatVersion.KEY, Integer.toString(DesignReader.FORMAT_VERSION), out);
    for (Setting circuit : design.getCircuits()) {
      write(Objects.requireNonNullElse(circuit.getKey(), "circuit"), circuit.getValue(), out);
    }
    writeIfSet("architecture", design.getArchitecture(), out);
    writeIfSet("mapping", design.getMapping(), out);
    writeIfSet("sdc", design.getSdc(), out);
    writeIfSet("constraints", design.getConstraints(), out);
    writeIfSet("variation", design.getVariation(), out);
    writeIfSet("grid", design.getGrid(), out);
    if (!design.getOptions().isEmpty()) {
      out.append('\n').append(DesignReader.OPTIONS_SECTION).append('\n');
    }
    for (Setting option : design.getOptions()) {
      write(option.getKey(), option.getValue(), out);
    }
  }

  private static void writeIfSet(String key, Setting setting, Appendable out) throws IOException {
    if (setting != null) {
      write(key, setting.getValue(), out);
    }
  }

  private static void write(String key, String value, Appendable out) throws IOException {
    out.append(lineOf(key, value)).append('\n');
  }

  static String lineOf(String key, String value) {
    if (value.indexOf('\n') >= 0 || value.indexOf('\r') >= 0) {
      throw new IllegalArgumentException("The value of " + key + " holds a line break");
    }
    return key + " = " + SettingLine.quote(value);
  }
}
