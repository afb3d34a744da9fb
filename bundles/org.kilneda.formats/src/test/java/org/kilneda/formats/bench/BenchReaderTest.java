package org.kilneda.formats.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.circuit.CellLibrary;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.lowering.netlist.NetlistLowering;
import org.kilneda.model.netlist.Lut;
import org.kilneda.model.netlist.Netlist;

/** Each gate gets its truth table, and each mistake its line. */
class BenchReaderTest {
  @TempDir private Path folder;

  private Netlist read(String statement) throws IOException {
    return BenchReader.read(
        Files.writeString(
            folder.resolve("t.bench"),
            "INPUT(a)  # first\nINPUT( b )\nOUTPUT(y)#last\n" + statement));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "AND(a, b)|0001",
        "NAND(a,b)|1110",
        "or(a, b)|0111",
        "NOR (a , b)|1000",
        "XOR(a, b)|0110",
        "XNOR(a, b)|1001",
        "NOT(a)|10",
        "BUFF(a)|01"
      })
  void aGateHasItsTruthTable(String gate, String table) throws IOException {
    Lut lut = (Lut) read("y = " + gate).getTop().getStatements().get(3);

    assertThat(
            IntStream.range(0, table.length())
                .mapToObj(row -> Integer.toBinaryString(row + table.length()).substring(1)))
        .map(row -> lut.getCubes().contains(row) == lut.isOnSet() ? "1" : "0")
        .containsExactly(table.split(""));
  }

  @Test
  void flipFlopsShareOneClock() throws IOException {
    Circuit circuit =
        NetlistLowering.lower(
            read("y=DFF(x)\nx = DFF(n)\nn = AND(a, b)"),
            new CellLibrary(2, List.of()),
            DiagnosticSink.IGNORE);

    assertThat(
            IntStream.range(0, circuit.pinCount())
                .filter(pin -> circuit.kindOf(pin) == PortKind.CLOCK))
        .map(pin -> circuit.netName(circuit.netOf(pin)))
        .containsExactly(BenchReader.CLOCK, BenchReader.CLOCK);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "y = MUX(a, b)|no gate MUX",
        "y = NOT(a, b)|2 signals",
        "y = AND(a,)|not a statement",
        "y = AND(a|not a statement",
        "AND(a, b)|drives no"
      })
  void aMistakeIsLocated(String statement, String cause) {
    Diagnostic error =
        catchThrowableOfType(InputException.class, () -> read(statement)).diagnostics().get(0);

    assertThat(error.location().line()).isEqualTo(4);
    assertThat(error.cause()).contains(cause);
  }
}
