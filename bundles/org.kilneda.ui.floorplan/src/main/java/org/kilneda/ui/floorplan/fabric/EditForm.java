package org.kilneda.ui.floorplan.fabric;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.gef.commands.Command;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.fabric.FabricEdit;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Options;
import org.kilneda.formats.architecture.FabricEditFile;
import org.kilneda.ui.fields.Field;
import org.kilneda.ui.fields.OptionFields;

/** The panel in which the selected spot is changed, with the list of irregular edits below. */
final class EditForm {
  private static final int WIDTH = 370;
  private static final Option<Spot.Reach> REACH =
      Option.of(
          "for",
          new OptionType.Choice<>(List.of(Spot.Reach.values())),
          Spot.Reach.THIS,
          "This one, every other one, or all like it.");

  private final FabricDraft draft;
  private final Consumer<Supplier<Command>> perform;
  private final Composite panel;
  private final Composite holder;
  private final org.eclipse.swt.widgets.List list;
  private final Map<Option<?>, Field> fields = new LinkedHashMap<>();

  /** Takes what makes a command and carries it out, or says why it cannot. */
  EditForm(Composite parent, FabricDraft draft, Consumer<Supplier<Command>> perform) {
    this.draft = draft;
    this.perform = perform;
    panel = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(panel);
    GridDataFactory.fillDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(panel);
    holder = new Composite(panel, SWT.NONE);
    GridLayoutFactory.fillDefaults().applyTo(holder);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(holder);
    new Label(panel, SWT.NONE).setText("Edits beside the XML file");
    list = new org.eclipse.swt.widgets.List(panel, SWT.BORDER | SWT.V_SCROLL | SWT.H_SCROLL);
    GridDataFactory.fillDefaults().grab(true, true).hint(100, 40).applyTo(list);
    Button remove =
        FabricBar.button(
            panel,
            "Remove Edit",
            () -> perform.accept(() -> draft.toRemove(list.getSelectionIndex())));
    list.addListener(SWT.Selection, event -> remove.setEnabled(list.getSelectionIndex() >= 0));
    Runnable refill =
        () -> {
          list.setItems(
              draft.edits().stream()
                  .map(
                      edit ->
                          FabricEditFile.write(List.of(edit))
                              .lines()
                              .skip(2)
                              .collect(Collectors.joining("  "))
                              .replace(" = ", "="))
                  .toArray(String[]::new));
          remove.setEnabled(false);
        };
    draft.addListener(refill);
    refill.run();
    show(Optional.empty());
  }

  void show(Optional<Spot> selected) {
    Arrays.stream(holder.getChildren()).forEach(Control::dispose);
    fields.clear();
    new Label(holder, SWT.NONE)
        .setText(
            selected
                .map(Spot::title)
                .orElse("Click a block, a pin, a channel or a switch box.")
                .replace("&", "&&"));
    selected.ifPresent(
        spot -> {
          Composite grid = Field.grid(holder);
          GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
          List<Option<?>> keys = new ArrayList<>(List.of(REACH));
          spot.kind().selectors().stream()
              .filter(key -> key == FabricEdit.PINS || key == FabricEdit.AXIS)
              .forEach(keys::add);
          keys.addAll(spot.kind().changes());
          Options own = spot.selecting(Spot.Reach.THIS, draft.graph().device());
          keys.forEach(
              key ->
                  fields.put(
                      key,
                      OptionFields.add(
                          grid,
                          key,
                          spot.kind().changes().contains(key) ? hintFor(key) : textOf(key, own))));
          FabricBar.button(holder, "Apply", () -> perform.accept(() -> draft.toMake(editOf(spot))));
        });
    panel.layout(true, true);
  }

  private String hintFor(Option<?> key) {
    return key != FabricEdit.MIX
        ? "unchanged"
        : draft.graph().device().fabric().segments().stream()
            .map(segment -> segment.name() + ":1")
            .collect(Collectors.joining("+", "such as ", ""));
  }

  private static <T> String textOf(Option<T> key, Options settings) {
    return key.type().format(settings.get(key));
  }

  private FabricEdit editOf(Spot spot) {
    Options typed = Options.DEFAULTS;
    for (Option<?> key : fields.keySet()) {
      typed =
          fields.get(key).get().isEmpty()
              ? typed
              : typed.withText(key, fields.get(key).get(), Location.NONE);
    }
    if (spot.kind().changes().stream().noneMatch(typed::isSet)) {
      throw new InputException(
          "edits.no-change",
          Location.NONE,
          "nothing is changed",
          "Fill in "
              + spot.kind().changes().stream().map(Option::key).collect(Collectors.joining(" or "))
              + ".");
    }
    return new FabricEdit(
        spot.kind(),
        spot.selecting(typed.get(REACH), draft.graph().device()).overriddenBy(typed),
        Location.NONE);
  }
}
