package org.kilneda.pack.directed;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.kilneda.core.check.DirectiveCheck;
import org.kilneda.core.device.Device;
import org.kilneda.core.device.Region;
import org.kilneda.core.device.Sites;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.KilnException;
import org.kilneda.core.floorplan.BlockDirectives;
import org.kilneda.core.floorplan.CarryChain;
import org.kilneda.core.floorplan.RigidBody;
import org.kilneda.core.floorplan.Zoning;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.packing.BlockNetlist;
import org.kilneda.core.packing.Packing;
import org.kilneda.core.packing.Sketch;
import org.kilneda.pack.PackOptions;
import org.kilneda.pack.PackingDirectives;
import org.kilneda.pack.PackingProblem;

/**
 * The search for a packing that obeys directives. These are often read off an earlier run, so the
 * <em>usual</em> packing, which is made without them, is kept if it obeys them and was made for
 * about the positions that they demand.
 */
public final class DirectedPacking {
  /** A block is far from its position at this share of the device's width plus height. */
  private static final double FAR = 0.2;

  /** A packing is worth making again if directives take more than this share of its blocks far. */
  private static final double MANY = 0.1;

  private final PackingProblem problem;
  private final Function<PackingProblem, Packing> packer;
  private final DeviceChoice devices;
  private final List<CarryChain> chains;
  private final Packing usual;
  private final Device device;

  /** Makes the usual packing, which also settles the device that regions are taken to lie on. */
  public DirectedPacking(
      PackingProblem problem,
      Function<PackingProblem, Packing> packer,
      DeviceChoice devices,
      List<CarryChain> chains) {
    this.problem = problem;
    this.packer = packer;
    this.devices = devices;
    this.chains = chains;
    usual = packer.apply(problem);
    device = devices.chosen().orElseGet(() -> devices.deviceFor(usual));
  }

  public Packing usual() {
    return usual;
  }

  public Device device() {
    return device;
  }

  /**
   * Returns the search with the default seed, unless that is this one or packing has its own seed.
   */
  public Optional<DirectedPacking> withDefaultSeed() {
    int seed = CommonOptions.SEED.defaultValue().orElseThrow();
    if (problem.options().isSet(PackOptions.SEED)
        || PackOptions.seedOf(problem.options()) == seed) {
      return Optional.empty();
    }
    PackingProblem other =
        new PackingProblem(
            problem.circuit(),
            problem.fabric(),
            problem.weights(),
            problem.options().with(PackOptions.SEED, seed),
            problem.progress());
    return Optional.of(new DirectedPacking(other, packer, devices, chains));
  }

  /** Returns whether the usual packing can obey some directives, on its device. */
  public boolean serves(Zoning zones) {
    try {
      DeviceFit fit = fit(zones, usual);
      return DirectiveCheck.check(usual, zones.directives()).isEmpty()
          && fit.succeeds()
          && fit.device().width() == device.width();
    } catch (KilnException doesNotServe) {
      return false;
    }
  }

  public DeviceFit fit(Zoning zones, Packing packing) {
    return new DeviceFit(zones, new BlockNetlist(packing), devices, device);
  }

  /** Returns a packing that can obey some directives, or throws what explains the last failure. */
  public Packing obeying(Zoning zones, Function<DeviceFit, InfeasibleException> explanation) {
    if (!serves(zones)) {
      return packUnder(zones, explanation);
    }
    try {
      return usual
          .sketch()
          .filter(sketch -> isPulledFrom(sketch, zones))
          .map(outdated -> packOnce(zones, new Crowding(zones)))
          .filter(packing -> fit(zones, packing).succeeds())
          .orElse(usual);
    } catch (KilnException tooTight) {
      return usual;
    }
  }

  /**
   * Returns whether directives take the blocks far from the positions that they were packed for.
   */
  private boolean isPulledFrom(Sketch sketch, Zoning zones) {
    Sites sites = new Sites(device);
    Sketch positions = sketch.on(device);
    Map<Region, BitSet> sitesOf = new HashMap<>();
    double farTiles = FAR * (device.width() + device.height());
    Map<Integer, Region> regions =
        new BlockDirectives(zones, new BlockNetlist(usual)).constraints().regions();
    int pulled = 0;
    for (int block : regions.keySet()) {
      float x = positions.x()[block];
      float y = positions.y()[block];
      boolean staysNear =
          sitesOf.computeIfAbsent(regions.get(block), sites::within).stream()
              .anyMatch(
                  site -> Math.abs(sites.x(site) - x) + Math.abs(sites.y(site) - y) <= farTiles);
      pulled += staysNear ? 0 : 1;
    }
    return pulled > MANY * usual.blockCount();
  }

  /** Packs loosely at first, then tightens the zones that prove short of room, and at last all. */
  private Packing packUnder(Zoning zones, Function<DeviceFit, InfeasibleException> explanation) {
    Crowding crowding = new Crowding(zones);
    while (true) {
      Packing packing = packOnce(zones, crowding);
      DeviceFit fit = fit(zones, packing);
      if (fit.succeeds()) {
        return packing;
      }
      if (!crowding.tighten(fit.unseatedAtoms())) {
        throw explanation.apply(fit);
      }
    }
  }

  private Packing packOnce(Zoning zones, Crowding crowding) {
    Function<Packing, int[]> surplus =
        draft -> crowding.zones().isEmpty() ? new int[0] : fit(zones, draft).slightSurplus();
    List<RigidBody> bodies = RigidBody.all(zones, chains);
    return packer.apply(
        problem.under(
            new PackingDirectives(
                zones, bodies, new Sites(device), crowding.zones(), crowding.mixing(), surplus)));
  }
}
