package org.kilneda.benchmarks.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Flow;
import org.kilneda.flow.ResultFolder;
import org.kilneda.flow.RunRequest;

/** ABC proves what Kiln implements, and refutes it once it is damaged. */
class EquivalenceTest {
  private static final Path EXAMPLES = Path.of(System.getProperty("kiln.root", ".."), "examples");

  /** Its carry comes from a pad and goes to one, so the implementation has two more adders. */
  private static final String HARD_BLOCKS =
      """
      .model hard
      .inputs clk a b c we unused
      .outputs sum carry word held same a
      .subckt adder a=a b=b cin=c cout=middle sumout=low
      .subckt adder a=b b=word cin=middle cout=carry sumout=sum
      .subckt single_port_ram clk=clk addr[0]=a addr[1]=b data=low we=we out=word
      .names a b c gated
      10- 1
      0-1 1
      .latch gated state fe clk 1
      .latch a swept re clk 0
      .names state held
      1 1
      .names state same
      1 1
      .end
      """;

  @TempDir Path folder;
  private Abc abc;

  @BeforeEach
  void findAbc() {
    assumeTrue(Abc.find().isPresent(), "ABC is not on the PATH; Yosys brings it");
    abc = Abc.find().orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({"counter, default", "gcd, default", "gcd, classic", "systolic, default"})
  void theExamplesAreProved(String name, String architecture) throws Exception {
    Path circuit = EXAMPLES.resolve(name + ".blif");

    assertThat(abc.prove(circuit, implement(circuit, architecture), folder)).isGreaterThan(8);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (?m)^([01-]{3}) 1\\n[01-]{3} 1$ | $1 1 | not equivalent
          addr\\[1\\]=b | addr[1]=c | not equivalent
          ' we=we' | '' | not equivalent
          ' addr\\[1\\]=b' | $0 addr[2]=c | not equivalent
          (on_chain\\n.subckt adder) a=\\S+ | $1 a=we | not equivalent
          fe clk | fe we | not equivalent
          (?m)^(.outputs.*) same | $1 | not equivalent
          fe clk | re clk | [re, 1]
          clk 1 | clk 0 | [fe, 0]
          cell state | cell other | is new
          """)
  void damageIsFound(String pattern, String replacement, String message) throws Exception {
    Path circuit = Files.writeString(folder.resolve("hard.blif"), HARD_BLOCKS);
    Path implemented = implement(circuit, "default");
    abc.prove(circuit, implemented, folder);

    Files.writeString(
        implemented, Files.readString(implemented).replaceFirst(pattern, replacement));

    assertThatThrownBy(() -> abc.prove(circuit, implemented, folder))
        .isInstanceOf(BenchmarkFailure.class)
        .hasMessageContaining(message);
  }

  private Path implement(Path circuit, String architecture) {
    RunRequest request =
        RunRequest.of(circuit, DiagnosticSink.IGNORE)
            .withArchitecture(architecture)
            .with(CommonOptions.EFFORT, CommonOptions.Effort.FAST);
    ResultFolder.prepare(folder, request)
        .write(Flow.run(request, Progress.SILENT, DiagnosticSink.IGNORE));
    return ResultFolder.implementationOf(folder, request);
  }
}
