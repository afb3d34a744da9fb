package org.kilneda.flow.internal.blocks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.circuit.CellModel;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.Fabric;
import org.kilneda.core.progress.Progress;
import org.kilneda.explore.power.Activity;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.Sources;

/** Black boxes are recognised by their ports, or described by a mapping file. */
class HardBlocksTest {
  private static final Fabric RTL = Sources.fabricOf("rtl", DiagnosticSink.IGNORE);

  @TempDir private Path folder;

  /**
   * After a port's name, {@code >} marks an output, {@code ~} one without a clock, and {@code '}
   * the second clock.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
"""
D Q> CE sclr_n                 | {data=D, enable=CE, out=Q, sync-reset=!sclr_n}
D Q> R                         | {async-reset=R, data=D, out=Q} guessed
D Q> scan                      | nothing
addr q>                        | {address1=addr, read-data1=q}
waddr wdata we raddr' rdata>'  | {address1=waddr, address2=raddr, read-data2=rdata, write-data1=wdata, write-enable1=we}
waddr wdata we raddr~ rdata>~  | {address1=waddr, address2=raddr, read-data2=rdata, write-data1=wdata, write-enable1=we}
addr_a din_a we_a addr_b q_b>  | {address1=addr_a, address2=addr_b, read-data2=q_b, write-data1=din_a, write-enable1=we_a}
addr din we dout>'             | nothing
addr din web dout>             | nothing
""")
  void portsTellWhatABlockIsOnlyIfAllAreKnown(String ports, String roles) {
    List<CellModel.Port> all = new ArrayList<>();
    all.add(new CellModel.Port("one", PortKind.CLOCK, 1, -1, List.of(), false));
    all.add(new CellModel.Port("two", PortKind.CLOCK, 1, -1, List.of(), false));
    for (String port : ports.split(" ")) {
      int clock = port.contains("~") ? -1 : port.contains("'") ? 1 : 0;
      all.add(
          new CellModel.Port(
              port.replaceAll("\\W", ""),
              port.contains(">") ? PortKind.OUTPUT : PortKind.INPUT,
              1,
              clock,
              List.of(),
              false));
    }
    assertThat(
            PortNames.recognise(new CellModel(4, "box", CellModel.Kind.BLACK_BOX, all, false))
                .map(found -> found.settings() + (found.isGuessed() ? " guessed" : ""))
                .orElse("nothing"))
        .isEqualTo(roles);
  }

  @Test
  void aSectionWithoutAKindAddsToWhatIsKnown() throws IOException {
    RamModel ram = blocksUnder("[dual_clock_ram]; initial = none").rams().get(0);

    assertThat(ram.reads()).isEqualTo(RamModel.Reads.OLD);
    assertThat(ram.roles().initialParameter()).isEmpty();
    assertThat(ram.shapes()).extracting(RamModel.Shape::width).containsExactly(32, 16, 8, 4, 2, 1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
"""
kind = ram                                       | 2 | is about no model
[flipflop]; kind = none                          | 2 | Did you mean "flip_flop"?
[adder]; kind = none; [adder]                    | 4 | is given twice
[adder]; kind = sum                              | 2 | is not a kind of block
[flip_flop]; enable = !enable                    | 2 | does not say what model
[flip_flop]; reads = old                         | 2 | "reads" is none of
[flip_flop]; kind = flip-flop; data = d; out = Q | 2 | has no port "d"
[flip_flop]; kind = flip-flop; data = Q; out = D | 2 | must be an input
[dual_clock_ram]; kind = ram; address1 = addr1; read-data1 = out2 | 2 | must have the same clock
""")
  void aMistakeIsRefusedWithItsLine(String lines, int line, String message) {
    Diagnostic error =
        assertThrows(InputException.class, () -> blocksUnder(lines)).diagnostics().get(0);

    assertThat(error.location().line()).isEqualTo(line);
    assertThat(error.cause() + error.remedy()).contains(message);
  }

  /** The first flip-flop toggles, and the others do so only as their controls allow. */
  @Test
  void activityIsSimulatedThroughTheControlsOfFlipFlops() throws IOException {
    Path blif =
        Files.writeString(
            folder.resolve("top.blif"),
"""
.model top
.inputs clk
.outputs half held
.names one
1
.names full next
0 1
.names half other
0 1
.subckt flip_flop clk=clk D=next enable=one Q=full
.subckt flip_flop clk=clk D=other enable=full Q=half
.subckt flip_flop clk=clk D=next enable=one sync_reset=next Q=held
.end
""");
    RunRequest request = RunRequest.of(blif, DiagnosticSink.IGNORE).withArchitecture("rtl");
    Sources sources = Sources.load(request, Progress.SILENT, DiagnosticSink.IGNORE);
    Activity activity = sources.activity(request, DiagnosticSink.IGNORE);
    Map<String, Double> byNet =
        IntStream.range(0, sources.circuit().netCount())
            .boxed()
            .collect(Collectors.toMap(sources.circuit()::netName, activity::of));

    assertThat(Stream.of("full", "half", "held").map(byNet::get)).containsExactly(1.0, 0.5, 0.0);
  }

  private HardBlocks blocksUnder(String lines) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("my.mapping"), "version = 1\n" + lines.replace("; ", "\n"));
    return HardBlocks.of(RTL, Optional.of(file), DiagnosticSink.IGNORE);
  }
}
