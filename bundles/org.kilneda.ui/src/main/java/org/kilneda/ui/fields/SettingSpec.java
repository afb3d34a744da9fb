package org.kilneda.ui.fields;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Composite;

/**
 * What a form needs to know of an option or an input file.
 *
 * @param key as in a design file or a launch configuration
 * @param choices the values that a list offers
 * @param unset what an empty value stands for
 * @param picker the dialog that finds a value, if that is a path
 * @param check says what is wrong with a value
 */
public record SettingSpec(
    String key,
    String group,
    String label,
    String help,
    List<String> choices,
    String unset,
    Optional<FilePicker> picker,
    Function<String, Optional<String>> check) {
  public static final String FILES = "Files";
  public static final String VERILOG = "Verilog";

  /** Describes a setting whose value is a path, or several. */
  public static SettingSpec ofPath(
      String key, String label, FilePicker picker, String unset, String help) {
    return new SettingSpec(
        key, FILES, label, help, List.of(), unset, Optional.of(picker), value -> Optional.empty());
  }

  public SettingSpec in(String otherGroup) {
    return new SettingSpec(key, otherGroup, label, help, choices, unset, picker, check);
  }

  /** Returns this setting with names that it takes besides paths. */
  public SettingSpec offering(List<String> names) {
    return new SettingSpec(key, group, label, help, names, unset, picker, check);
  }

  /** Returns a name that tells it from all others, such as "Routing > Method". */
  public String title() {
    return key.contains(".") ? group + " > " + label : label;
  }

  /** Returns whether each word of a search is in its label, key, group or help. */
  public boolean matches(String search) {
    String text = String.join(" ", label, key, group, help).toLowerCase(Locale.ROOT);
    return Arrays.stream(search.toLowerCase(Locale.ROOT).split("\\s+")).allMatch(text::contains);
  }

  /**
   * Adds its field to a grid, with a button if it takes a path.
   *
   * @param near the file beside which a search for another starts
   * @param spelling turns a path into a value
   */
  public Field addTo(
      Composite grid, Supplier<Optional<IFile>> near, Function<Path, String> spelling) {
    Field field = new Field(grid, label, choices, unset);

    picker.ifPresent(
        dialog ->
            field.browse(
                () ->
                    dialog.revise(
                        field.get(),
                        dialog.ask(grid.getShell(), label, near.get()).stream()
                            .map(spelling)
                            .toList())));
    return field;
  }
}
