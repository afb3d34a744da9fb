package org.kilneda.ui.launch;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.kilneda.core.option.Option;
import org.kilneda.launch.run.LaunchSettings;
import org.kilneda.ui.Icons;
import org.kilneda.ui.fields.OptionFields;

/** The options of one group. */
final class OptionsTab extends SettingsTab {
  private final String group;
  private final List<Option<?>> options;

  OptionsTab(String group, List<Option<?>> options) {
    this.group = group;
    this.options = options;
  }

  @Override
  public String getName() {
    return group;
  }

  @Override
  public Image getImage() {
    return Icons.OPTIONS.image();
  }

  @Override
  void fill(Composite grid) {
    for (Option<?> option : options) {
      bind(
          option.key(),
          OptionFields.add(
              grid,
              option,
              "as in the design"
                  + (option.defaultValue().isPresent()
                      ? ", or else " + OptionFields.defaultOf(option)
                      : "")));
    }
  }

  @Override
  Optional<String> problemWith(LaunchSettings settings) {
    return options.stream()
        .flatMap(option -> OptionFields.problemWith(option, settings.get(option.key())).stream())
        .findFirst();
  }
}
