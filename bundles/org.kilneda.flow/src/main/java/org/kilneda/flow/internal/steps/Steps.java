package org.kilneda.flow.internal.steps;

import java.util.List;
import org.kilneda.flow.internal.run.Step;

/** The steps of a run, in order. A new analysis is a subclass of {@link Step} and an entry here. */
public final class Steps {
  public static final List<Step> OF_NETLIST =
      List.of(
          new ReviewOptions(),
          new ReadSources(),
          new ReadDevice(),
          new CutChains(),
          new ReadState(),
          new ReadConstraints(),
          new Pack(),
          new ReadPlacement(),
          new SizeDevice(),
          new Place(),
          new Route(),
          new AssembleFasm(),
          new SkewClock(),
          new TuneBuffers(),
          new ModelWiring(),
          new SignOff(),
          new ExportPostRoute(),
          new MeasureFabric(),
          new EstimatePower(),
          new MeasureReuse(),
          new AnalyseYield(),
          new Disturb(),
          new Retime());

  public static final List<Step> OF_BOOKSHELF =
      List.of(new ReviewOptions(), new ReadCells(), new PlaceCells());

  private Steps() {}
}
