package org.kilneda.flow.synthesis;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.formats.yosys.ModuleRewriter;
import org.kilneda.formats.yosys.YosysModule;

/**
 * Takes a design through Yosys in three stages: to flat words, where it is reviewed for what the
 * device cannot do; through the mapping of memories; and down to LUTs and hard blocks. Between
 * them, cells are marked for the next.
 */
final class Mapper {
  private static final String RESOLVED = "resolved.json";

  private final Workspace workspace;
  private final Yosys yosys;
  private final Target target;
  private final Scripts scripts;
  private final YosysLog log;
  private final DesignReview review;

  Mapper(Yosys yosys, Target target, DiagnosticSink diagnostics) {
    this.yosys = yosys;
    this.target = target;
    workspace = yosys.workspace();
    scripts = new Scripts(workspace, target);
    log = new YosysLog(workspace, diagnostics);
    review = new DesignReview(target, diagnostics);
  }

  /**
   * Returns the design as flat words, with the RAM instances that need them replaced by memories.
   */
  YosysModule elaborate(String reading) throws IOException {
    log.check(yosys.run(scripts.elaboration(reading), 0, "elaborating"));
    YosysModule words =
        run(
            HighImpedance.occursIn(workspace.file(Scripts.MODULES))
                ? resolvingZ(reading)
                : scripts.flattening(),
            0.1,
            "elaborating");
    review.ofWords(words);
    RamInstances instances = new RamInstances(words, target.blocks());
    if (instances.standInCount() == 0) {
      return words;
    }
    instances.mark(workspace.file(Scripts.DESIGN));
    return run(scripts.standIns(instances), 0.2, "elaborating");
  }

  /** Resolves the value Z, and returns the script that goes on from there. */
  private String resolvingZ(String reading) throws IOException {
    YosysModule flat = run(scripts.flatteningWithBuffers(reading), 0.1, "elaborating");
    ModuleRewriter.copy(
        workspace.file(Yosys.RESULT),
        workspace.file(RESOLVED),
        HighImpedance.resolved(flat, cell -> review.ofLostZ(cell, flat)));
    return scripts.simplificationOf(RESOLVED);
  }

  /** Maps what {@link #elaborate} has returned. */
  SynthesizedNetlist map(YosysModule words) throws IOException {
    MemoryPlan plan = new MemoryPlan(words.memories(), target.blocks().rams());
    plan.mark(workspace.file(Scripts.DESIGN));
    review.ofSoftMemories(run(scripts.memories(plan), 0.3, "mapping memories"), plan);
    OriginTags tags = new OriginTags(words);
    tags.mark(workspace.file(Scripts.DESIGN), plan);
    YosysModule bits = run(scripts.logic(), 0.4, "mapping logic");
    review.ofBits(bits);
    UnaryOperator<YosysModule> asInBlif =
        design ->
            TriStatePads.split(
                RamSlices.of(design, target.blocks()), target.blocks().padBuffer().isPresent());
    YosysModule mapped = asInBlif.apply(bits);
    Map<String, List<String>> variables =
        RegisterVariables.of(yosys.read(Scripts.REGISTERS).orElseThrow(), scripts.variables());
    List<RtlOrigin> origins =
        new CellOrigins(tags, variables)
            .of(mapped, asInBlif.apply(yosys.read(Scripts.GATES).orElseThrow()));
    NetNames names =
        new NetNames(
            mapped,
            target,
            origins,
            tags,
            cell ->
                variables.containsKey(cell.name())
                    ? variables.get(cell.name())
                    : tags.nameOf(cell).stream().toList());
    names.markAbsorbed(mapped, scripts.variables(), variables.values());
    return BlifEmitter.emit(mapped, target, names, origins);
  }

  private YosysModule run(String script, double fraction, String activity) throws IOException {
    return log.judge(yosys.run(script, fraction, activity));
  }
}
