package org.kilneda.flow.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.flow.Architectures;
import org.kilneda.flow.Sources;

/** The palette means the same on every fabric. */
class ColoursTest {
  @TempDir Path folder;

  private static Map<String, Integer> coloursOf(String architecture) {
    Fabric fabric = Sources.fabricOf(architecture, DiagnosticSink.IGNORE);
    return fabric.blockTypes().stream()
        .collect(Collectors.toMap(BlockType::name, type -> Colours.LIGHT.of(fabric, type)));
  }

  @Test
  void aKindOfBlockKeepsItsColourWhateverElseTheFabricHas() {
    Map<String, Integer> usual = coloursOf("default");
    assertThat(usual.values()).hasSize(4).doesNotHaveDuplicates();
    assertThat(coloursOf("rtl")).isEqualTo(usual);
    assertThat(usual).containsAllEntriesOf(coloursOf("classic"));
  }

  @Test
  void aKindIsToldByStructureAndNotByName() throws IOException {
    String xml = new String(Architectures.xml("default"), StandardCharsets.UTF_8);
    String swapped =
        Pattern.compile("(?<=[\" ])(ram|multiplier)(?=[\".])")
            .matcher(xml)
            .replaceAll(name -> name.group().equals("ram") ? "multiplier" : "ram");
    Map<String, Integer> colours =
        coloursOf(Files.writeString(folder.resolve("swapped.xml"), swapped).toString());
    assertThat(colours)
        .containsEntry("ram", coloursOf("default").get("multiplier"))
        .containsEntry("multiplier", coloursOf("default").get("ram"));
  }

  @Test
  void anEmptyChannelIsAsFaintAsAFreeSite() {
    for (Colours colours : List.of(new Colours(false), new Colours(true))) {
      assertThat(colours.congestion(0)).isEqualTo(colours.faded(colours.neutral(), Colours.UNUSED));
      assertThat(colours.congestion(1)).isEqualTo(colours.scale(1));
    }
  }
}
