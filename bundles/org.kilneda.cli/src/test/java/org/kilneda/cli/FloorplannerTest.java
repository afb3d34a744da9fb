package org.kilneda.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.kilneda.cli.Constraints.atoms;
import static org.kilneda.cli.Constraints.box;
import static org.kilneda.cli.Constraints.chain;
import static org.kilneda.cli.Constraints.floating;
import static org.kilneda.cli.Constraints.group;
import static org.kilneda.cli.Constraints.partition;
import static org.kilneda.cli.Constraints.relative;
import static org.kilneda.cli.Constraints.site;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.kilneda.core.device.Region;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.floorplan.CarryChain;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.BoundingBoxCost;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.progress.Progress;
import org.kilneda.flow.Floorplanner;
import org.kilneda.flow.Floorplans;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.GridSize;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Stage;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.model.floorplan.Floorplan;
import org.kilneda.model.floorplan.Item;

/** What an editor asks about directives, held against what runs then do. */
class FloorplannerTest {
  @TempDir Path folder;
  private RunRequest request;

  @BeforeEach
  void writeCircuit() throws IOException {
    request =
        RunRequest.of(MixedCircuit.write(folder, 1), DiagnosticSink.IGNORE)
            .with(FlowOptions.STOP_AFTER, Stage.PLACE)
            .with(FlowOptions.GRID, new GridSize(12, 12));
  }

  @Test
  void validationReportsEveryProblemAtItsDirectiveEvenWithoutLines() throws IOException {
    Floorplan floorplan =
        read(
            partition("fine", atoms("i0"), site(0, 1, 0)),
            partition("typo", atoms("nothing"), box(1, 1, 2, 2)),
            partition("syntax", atoms("("), box(1, 1, 2, 2)),
            partition("small", atoms("^l1..$"), box(1, 1, 1, 2)),
            floating("flat", 4, 1, chain("a0", false)),
            relative("twins", atoms("l1"), group(0, 0, 0, atoms("l2"))));
    floorplan.eAllContents().forEachRemaining(item -> ((Item) item).setLine(0));

    assertThat(planner().validate(floorplan))
        .map(
            problem ->
                problem.directive().orElseThrow().getName() + " " + problem.diagnostic().code())
        .containsExactlyInAnyOrder(
            "typo directive.no-match",
            "syntax directive.bad-pattern",
            "small directive.too-small",
            "flat directive.too-small",
            "twins directive.conflict");
  }

  @Test
  void aBalanceCountsTheSitesOfEachType() throws IOException {
    Floorplanner planner = planner();
    Directive directive =
        read(floating("f", 1, 1, chain("a7", false), atoms("m0", "m1")))
            .getSections()
            .get(0)
            .getDirectives()
            .get(0);
    int[] atoms = planner.atomsOf(directive);

    assertThat(atoms).hasSize(MixedCircuit.LONG_CHAIN + 2);
    assertThat(planner.balance(atoms, Region.box(3, 1, 4, 2).rectangles()))
        .map(balance -> balance.types() + " " + balance.needed() + "/" + balance.available())
        .containsExactly("clb 3/2", "ram 1/1");
  }

  @Test
  void chainsLieAsPredicted() {
    Placement placement =
        Flow.run(request, Progress.SILENT, DiagnosticSink.IGNORE).placement().orElseThrow();
    Packing packing = placement.netlist().packing();
    List<CarryChain> chains = planner().chains();

    assertThat(chains).map(CarryChain::heightInTiles).containsExactly(3, 1);
    for (CarryChain chain : chains) {
      for (int i = 0; i < chain.atoms().length; i++) {
        int rise =
            placement.y(packing.blockOf(chain.atoms()[i]))
                - placement.y(packing.blockOf(chain.atoms()[0]));
        assertThat(rise).isEqualTo(i / chain.atomsPerBlock() * chain.dy());
      }
    }
  }

  @Test
  void withoutAGridItHasTheDeviceOfARun() {
    request =
        RunRequest.of(request.circuits().get(0), DiagnosticSink.IGNORE)
            .with(FlowOptions.STOP_AFTER, Stage.PACK);
    assertThat(planner().device().width())
        .isEqualTo(Flow.run(request, Progress.SILENT, DiagnosticSink.IGNORE).device().width());
  }

  @Test
  void aResultSaysWhereItsFloatingRegionsAre() throws IOException {
    Floorplan floorplan = read(floating("f", 3, 4, chain("a0", false), atoms("^l1.$")));
    RunResult result =
        Flow.run(
            request.withInput(InputRole.CONSTRAINTS, folder.resolve("plan.xml")),
            Progress.SILENT,
            DiagnosticSink.IGNORE);
    Placement placement = result.placement().orElseThrow();
    Region.Rectangle box = result.floatingRegions().get(0).box();

    assertThat(List.of(box.highX() - box.lowX(), box.highY() - box.lowY())).containsExactly(2, 3);
    assertThat(
            IntStream.of(planner().atomsOf(floorplan.getSections().get(0).getDirectives().get(0)))
                .map(result.packing()::blockOf))
        .allMatch(block -> box.contains(placement.x(block), placement.y(block), 0));
  }

  @Test
  void anObserverSeesThePlacementImproveAndChangesNothing() {
    List<Placement> seen = new ArrayList<>();
    Placement watched =
        Flow.run(request, Progress.SILENT, DiagnosticSink.IGNORE, seen::add)
            .placement()
            .orElseThrow();
    Placement alone =
        Flow.run(request, Progress.SILENT, DiagnosticSink.IGNORE).placement().orElseThrow();

    assertThat(seen).hasSizeGreaterThan(5).endsWith(watched);
    assertThat(BoundingBoxCost.of(seen.get(0))).isGreaterThan(BoundingBoxCost.of(watched));
    assertThat(IntStream.range(0, alone.netlist().blockCount()))
        .allMatch(
            block -> alone.x(block) == watched.x(block) && alone.y(block) == watched.y(block));
  }

  private Floorplanner planner() {
    return Floorplanner.load(request, Progress.SILENT, DiagnosticSink.IGNORE);
  }

  private Floorplan read(String... directives) throws IOException {
    return Floorplans.read(Constraints.file(folder, directives), DiagnosticSink.IGNORE);
  }
}
