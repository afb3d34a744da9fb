package org.kilneda.core.lowering.netlist;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.kilneda.core.circuit.AtomDetails;
import org.kilneda.model.netlist.Cell;
import org.kilneda.model.netlist.Latch;
import org.kilneda.model.netlist.Lut;
import org.kilneda.model.netlist.Property;
import org.kilneda.model.netlist.Trigger;

/** Copies what a cell says beyond its connections, sharing equal rows between covers. */
final class CellDetails {
  private static final int UNKNOWN_INITIAL_VALUE = 3;

  private final Map<String, String> onSetRows = new HashMap<>();
  private final Map<String, String> offSetRows = new HashMap<>();

  AtomDetails of(Cell cell) {
    int initialValue = UNKNOWN_INITIAL_VALUE;
    boolean fallingEdge = false;
    if (cell instanceof Latch latch) {
      initialValue = Integer.parseInt(latch.getInitialValue().getLiteral());
      fallingEdge = latch.getTrigger() == Trigger.FALLING_EDGE;
    }
    return new AtomDetails(
        cell.getLine(),
        cell instanceof Lut lut ? cover(lut) : List.of(),
        initialValue,
        fallingEdge,
        byName(cell.getAttributes()),
        byName(cell.getParameters()));
  }

  private List<String> cover(Lut lut) {
    List<String> cubes = lut.getCubes();
    if (cubes.isEmpty() && !lut.isOnSet()) {
      return List.of(row("-".repeat(lut.getInputs().size()), true));
    }
    String[] rows = new String[cubes.size()];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = row(cubes.get(i), lut.isOnSet());
    }
    return List.of(rows);
  }

  private String row(String cube, boolean onSet) {
    Map<String, String> known = onSet ? onSetRows : offSetRows;
    String row = known.get(cube);
    if (row == null) {
      String value = onSet ? "1" : "0";
      row = cube.isEmpty() ? value : cube + " " + value;
      known.put(cube, row);
    }
    return row;
  }

  private static Map<String, String> byName(List<Property> properties) {
    if (properties.isEmpty()) {
      return Map.of();
    }
    Map<String, String> values = new LinkedHashMap<>();
    for (Property property : properties) {
      values.put(property.getName(), property.getValue());
    }
    return Collections.unmodifiableMap(values);
  }
}
