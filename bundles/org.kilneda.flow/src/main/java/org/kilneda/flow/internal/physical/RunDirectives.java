package org.kilneda.flow.internal.physical;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.kilneda.core.check.DirectiveCheck;
import org.kilneda.core.check.PackingCheck;
import org.kilneda.core.check.PlacementCheck;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Sites;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.KilnException;
import org.kilneda.core.floorplan.BlockDirectives;
import org.kilneda.core.floorplan.CarryChain;
import org.kilneda.core.floorplan.Directives;
import org.kilneda.core.floorplan.FixedRegion;
import org.kilneda.core.floorplan.Origin;
import org.kilneda.core.floorplan.RoomCheck;
import org.kilneda.core.floorplan.Zoning;
import org.kilneda.core.lowering.floorplan.AtomFinder;
import org.kilneda.core.lowering.floorplan.FloorplanLowering;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.placement.MacroBuilder;
import org.kilneda.core.placement.Placement;
import org.kilneda.core.placement.PlacementConstraints;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.Sources;
import org.kilneda.formats.floorplan.FixedClustersReader;
import org.kilneda.formats.floorplan.FloorplanReader;
import org.kilneda.model.floorplan.Floorplan;
import org.kilneda.pack.CarryChains;
import org.kilneda.pack.PackingProblem;
import org.kilneda.pack.directed.DeviceChoice;
import org.kilneda.pack.directed.DeviceFit;
import org.kilneda.pack.directed.DirectedPacking;

/** The placement directives of one run: read, checked, and held against each result. */
public final class RunDirectives {
  private final Sources sources;
  private final DeviceChoice devices;

  /** Those of the constraints file alone, and with the fixed clusters. */
  private final Directives constraints;

  private final Directives all;
  private final Zoning zoning;
  private List<CarryChain> chains;

  /** A packing and, if there are directives, the device on which it was found to obey them. */
  public record Packed(Packing packing, Optional<Device> device) {}

  /**
   * Reads a request's directives.
   *
   * @throws InputException if they are malformed, or conflict on every device
   */
  public RunDirectives(
      RunRequest request, Sources sources, DeviceChoice devices, DiagnosticSink sink) {
    this.sources = sources;
    this.devices = devices;
    constraints =
        lower(
            request.input(InputRole.CONSTRAINTS).map(file -> FloorplanReader.read(file, sink)),
            sink);
    Directives clusters =
        lower(
            request
                .input(InputRole.FIXED_CLUSTERS)
                .map(file -> FixedClustersReader.read(file, sink)),
            sink);
    all =
        clusters.isEmpty()
            ? constraints
            : Directives.joined(List.of(constraints, asFixedClusters(clusters)));
    zoning = all.isEmpty() ? null : new Zoning(sources.circuit(), all);
    if (zoning != null) {
      new RoomCheck(zoning, sources.fabric()).requireBlocks();
    }
  }

  private Directives lower(Optional<Floorplan> floorplan, DiagnosticSink sink) {
    return floorplan.isEmpty()
        ? Directives.NONE
        : FloorplanLowering.lower(
            floorplan.get(), new AtomFinder(sources.circuit(), this::chains), sink);
  }

  /** Has messages speak of fixed clusters, since their file has no regions. */
  private static Directives asFixedClusters(Directives clusters) {
    List<FixedRegion> fixed = new ArrayList<>();
    for (FixedRegion one : clusters.fixed()) {
      Origin origin = new Origin("fixed cluster", one.origin().name(), one.origin().location());
      fixed.add(new FixedRegion(origin, one.atoms(), one.region(), false));
    }
    return new Directives(fixed, List.of(), List.of());
  }

  private List<CarryChain> chains() {
    if (chains == null) {
      chains = CarryChains.of(sources.circuit(), sources.fabric());
    }
    return chains;
  }

  public Directives directives() {
    return all;
  }

  /** Returns a number that the atoms share which the directives treat alike. */
  public int zoneOf(int atom) {
    return zoning == null ? 0 : zoning.zoneOf(atom).index();
  }

  /**
   * Packs so that the directives can be obeyed. They may have been read off a run with the default
   * seed, so that seed's packing is the one that fixed clusters name, and otherwise a last resort.
   *
   * @param packer packs a problem, under its directives if it has any
   * @throws InfeasibleException if a region is too small
   */
  public Packed pack(PackingProblem problem, Function<PackingProblem, Packing> packer) {
    if (zoning == null) {
      return new Packed(packer.apply(problem), Optional.empty());
    }
    devices.chosen().ifPresent(this::requireSites);
    DirectedPacking own = new DirectedPacking(problem, packer, devices, chains());
    if (all != constraints) {
      Optional<Packed> named =
          namedByFixedClusters(own)
              .or(() -> own.withDefaultSeed().flatMap(this::namedByFixedClusters));
      if (named.isPresent()) {
        return named.get();
      }
    }

    try {
      return packedBy(own, own.obeying(zoning, this::explain));
    } catch (KilnException failure) {
      DirectedPacking other =
          own.withDefaultSeed().filter(search -> search.serves(zoning)).orElseThrow(() -> failure);
      return packedBy(other, other.usual());
    }
  }

  private static Packed packedBy(DirectedPacking search, Packing packing) {
    return new Packed(packing, Optional.of(search.device()));
  }

  /** Returns the packing that is made without the fixed clusters, if it can obey them. */
  private Optional<Packed> namedByFixedClusters(DirectedPacking search) {
    if (constraints.isEmpty()) {
      return Optional.of(packedBy(search, search.usual())).filter(usual -> search.serves(zoning));
    }
    try {
      Packing packing = search.obeying(new Zoning(sources.circuit(), constraints), this::explain);
      return Optional.of(packedBy(search, packing))
          .filter(made -> search.fit(zoning, packing).succeeds());
    } catch (KilnException doesNotServe) {
      return Optional.empty();
    }
  }

  /**
   * Returns a device on which a packing can obey the directives.
   *
   * @throws InfeasibleException if there is none
   */
  public Device deviceFor(BlockNetlist netlist, Optional<Device> packedFor) {
    if (zoning == null) {
      return devices.deviceFor(netlist.packing());
    }
    DeviceFit fit = new DeviceFit(zoning, netlist, devices, packedFor.orElse(null));
    if (!fit.succeeds()) {
      throw explain(fit);
    }
    return fit.device();
  }

  /** A shortfall that no packing can mend says more than that of one packing. */
  private InfeasibleException explain(DeviceFit fit) {
    requireSites(fit.device());
    return fit.explanation();
  }

  private void requireSites(Device device) {
    new RoomCheck(zoning, sources.fabric()).requireSites(new Sites(device), chains());
  }

  /** Returns what a placer must obey. */
  public PlacementConstraints constraintsOf(BlockNetlist netlist) {
    return zoning == null ? chainsOf(netlist) : new BlockDirectives(zoning, netlist).constraints();
  }

  static PlacementConstraints chainsOf(BlockNetlist netlist) {
    return new PlacementConstraints(new MacroBuilder(netlist).addChains().build(), Map.of());
  }

  /** Returns what is illegal in a packing or else, if nothing is, what disobeys a directive. */
  public List<Diagnostic> check(Packing packing) {
    List<Diagnostic> faults = PackingCheck.check(packing);
    return faults.isEmpty() && zoning != null ? DirectiveCheck.check(packing, all) : faults;
  }

  /** Returns what is illegal in a placement or else, if nothing is, what disobeys a directive. */
  public List<Diagnostic> check(Placement placement) {
    List<Diagnostic> faults = PlacementCheck.check(placement, chainsOf(placement.netlist()));
    return faults.isEmpty() ? DirectiveCheck.check(placement, all) : faults;
  }
}
