package org.kilneda.ui.floorplan.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.eclipse.ui.views.properties.IPropertyDescriptor;
import org.eclipse.ui.views.properties.IPropertySource;
import org.eclipse.ui.views.properties.PropertyDescriptor;
import org.eclipse.ui.views.properties.TextPropertyDescriptor;
import org.kilneda.core.device.Region;
import org.kilneda.model.floorplan.RelativeGroup;
import org.kilneda.model.floorplan.RelativePlacement;

/** The name, position, size and offsets of a mark in Properties, where they can be typed. */
public final class MarkProperties implements IPropertySource {
  /** A value, and the edit that gives it another. */
  private record Setting(Object value, Function<String, Proposal> change) {}

  private final Draft draft;
  private final Object model;
  private final Consumer<Proposal> submit;

  public MarkProperties(Draft draft, Object model, Consumer<Proposal> submit) {
    this.draft = draft;
    this.model = model;
    this.submit = submit;
  }

  private Map<String, Setting> settings() {
    Map<String, Setting> settings = new LinkedHashMap<>();
    draft
        .markOf(model)
        .ifPresent(
            mark -> {
              mark.directive()
                  .ifPresent(
                      directive ->
                          settings.put(
                              "Name",
                              new Setting(
                                  directive.getName(),
                                  name -> new MarkEdits(draft).rename(directive, name))));
              if (model instanceof RelativeGroup group) {
                addOffsets(settings, mark, group);
              } else {
                addBounds(settings, mark);
              }
            });
    return settings;
  }

  private void addOffsets(Map<String, Setting> settings, Mark mark, RelativeGroup group) {
    RelativeGroup reference = ((RelativePlacement) group.eContainer()).getGroups().get(0);
    LocationEdits edits = new LocationEdits(draft);
    if (group != reference) {
      settings.put(
          "X offset",
          step(group.getOffsetX() - reference.getOffsetX(), by -> edits.shift(mark, by, 0, 0)));
      settings.put(
          "Y offset",
          step(group.getOffsetY() - reference.getOffsetY(), by -> edits.shift(mark, 0, by, 0)));
      settings.put(
          "Sub-tile offset",
          step(
              group.getOffsetSubTile() - reference.getOffsetSubTile(),
              by -> edits.shift(mark, 0, 0, by)));
    }
  }

  private void addBounds(Map<String, Setting> settings, Mark mark) {
    Region.Rectangle t = mark.tiles();
    MarkEdits edits = new MarkEdits(draft);
    if (mark.kind() != Kind.FLOATING) {
      // A chain is where its head is, as in the file.
      Region.Rectangle place = draft.chainOf(mark).map(chain -> Marks.head(chain, t)).orElse(t);
      settings.put("X", step(place.lowX(), by -> edits.reshape(mark, Tiles.shifted(t, by, 0))));
      settings.put("Y", step(place.lowY(), by -> edits.reshape(mark, Tiles.shifted(t, 0, by))));
    }
    if (mark.isResizable() || mark.kind() == Kind.EXACT) {
      settings.put("Width", step(Tiles.width(t), by -> edits.reshape(mark, Tiles.grown(t, by, 0))));
      settings.put(
          "Height", step(Tiles.height(t), by -> edits.reshape(mark, Tiles.grown(t, 0, by))));
    }
    if (mark.kind() == Kind.EXACT) {
      settings.put(
          "Sub-tile (-1: any)",
          step(
              t.slot(),
              by ->
                  edits.reshape(
                      mark,
                      new Region.Rectangle(
                          t.lowX(), t.lowY(), t.highX(), t.highY(), Math.max(-1, t.slot() + by)))));
    }
  }

  /** Returns a number, whose edit is told by how much it changes. */
  private static Setting step(int value, IntFunction<Proposal> change) {
    return new Setting(
        value,
        text ->
            text.strip().matches("[-+]?\\d{1,5}")
                ? change.apply(Integer.parseInt(text.strip()) - value)
                : Proposal.refusal(List.of(), "Give a whole number of tiles."));
  }

  private Map<String, String> facts() {
    return draft.markOf(model).map(mark -> new MarkElement(draft, mark).facts()).orElse(Map.of());
  }

  @Override
  public IPropertyDescriptor[] getPropertyDescriptors() {
    return Stream.concat(
            settings().keySet().stream().map(label -> new TextPropertyDescriptor(label, label)),
            facts().keySet().stream().map(label -> new PropertyDescriptor(label, label)))
        .toArray(IPropertyDescriptor[]::new);
  }

  @Override
  public Object getPropertyValue(Object label) {
    Setting setting = settings().get(label);
    return setting == null ? facts().getOrDefault(label, "") : setting.value.toString();
  }

  @Override
  public void setPropertyValue(Object label, Object value) {
    if (!value.equals(getPropertyValue(label))) {
      submit.accept(settings().get(label).change.apply((String) value));
    }
  }

  @Override
  public Object getEditableValue() {
    return "";
  }

  @Override
  public boolean isPropertySet(Object label) {
    return false;
  }

  @Override
  public void resetPropertyValue(Object label) {
    // No property has a default.
  }
}
