package org.kilneda.ui.launch;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.kilneda.core.option.Option;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.ui.Icons;
import org.kilneda.ui.fields.OptionFields;

/** The launch tab for one group of options. */
final class OptionsTab extends SettingsTab {
  private final List<Option<?>> options;

  private final String origin;

  /** The origin is where an option that is not set comes from before its default, or empty. */
  OptionsTab(String group, List<Option<?>> options, String origin) {
    super(group, Icons.OPTIONS);
    this.origin = origin;
    this.options = options;
  }

  @Override
  void fill(Composite grid) {
    for (Option<?> option : options) {
      String fallback = OptionFields.defaultOf(option);
      String unset =
          origin.isEmpty()
              ? fallback
              : origin + (option.defaultValue().isPresent() ? ", or else " + fallback : "");
      bind(option.key(), OptionFields.add(grid, option, unset));
    }
  }

  @Override
  Optional<String> problemWith(LaunchSettings settings) {
    return options.stream()
        .flatMap(option -> OptionFields.problemWith(option, settings.get(option.key())).stream())
        .findFirst();
  }
}
