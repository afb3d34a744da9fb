package org.kilneda.ui.selection;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.launch.DesignState;
import org.kilneda.ui.Icons;

/**
 * A part of the architecture as a selectable element.
 *
 * @param identity its place in the architecture's tree
 * @param blockTypes those whose blocks it stands for
 */
public record FabricElement(
    DesignState state,
    String identity,
    String name,
    String note,
    Icons icon,
    Map<String, String> facts,
    List<BlockType> blockTypes)
    implements Element {

  @Override
  public BitSet atoms() {
    BitSet atoms = new BitSet();
    state.result().stream()
        .flatMap(result -> result.packing().clusters().stream())
        .filter(cluster -> blockTypes.contains(cluster.type()))
        .flatMapToInt(cluster -> Arrays.stream(cluster.atoms()))
        .forEach(atoms::set);
    return atoms;
  }
}
