package org.kilneda.formats.design;

import java.util.List;
import java.util.Optional;

/** Changes one setting in the text of a design file, and leaves all else as the user wrote it. */
public final class DesignText {
  private final SettingsText text;

  public DesignText(String text) {
    this.text = new SettingsText(text);
  }

  /** Gives a key above the options one line for each value; no value removes it. */
  public DesignText setInput(String key, List<String> values) {
    text.set(SettingsText.TOP, key, values);
    return this;
  }

  /** Sets an option; no value removes it. */
  public DesignText setOption(String key, Optional<String> value) {
    text.set(DesignReader.OPTIONS_SECTION, key, value.stream().toList());
    return this;
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
