package org.kilneda.flow.internal.store;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.kilneda.core.diagnostic.SourceFile;
import org.kilneda.core.option.CommonOptions;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.flow.Architectures;
import org.kilneda.flow.Flow;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.InputRole;
import org.kilneda.flow.RunRequest;
import org.kilneda.flow.YieldOptions;
import org.kilneda.flow.internal.run.Key;
import org.kilneda.flow.synthesis.CircuitPart;
import org.kilneda.formats.results.Json;
import org.kilneda.pack.PackOptions;
import org.kilneda.route.RouteOptions;

/**
 * What a run was made from, as {@code summary.json} records it.
 *
 * @param options the text of the seed and of each option that was changed, by its key
 */
public record Provenance(Map<String, String> options, List<Input> inputs) {
  /** The inputs as they were when a run began. */
  public static final Key<Provenance> KEY = new Key<>("provenance");

  // The roles of the inputs that have no InputRole.
  static final String DESIGN = "design";

  static final String ARCHITECTURE = "arch";
  static final String FABRIC_EDITS = "fabric-edits";
  static final String SPEED_MAP = "speed-map";
  static final String SOURCED = "sdc-source";

  /**
   * A file that synthesis reads, although the user does not name it: one of a list, or an included
   * one.
   */
  static final String VERILOG = "verilog-file";

  /** The options whose default does more when it is set, such as turning an analysis on. */
  private static final List<Option<?>> SPEAK_BY_BEING_SET =
      Stream.of(
              YieldOptions.ALL,
              FlowOptions.ofPower(),
              List.of(PackOptions.SEED, RouteOptions.MAX_ITERATIONS))
          .<Option<?>>flatMap(List::stream)
          .toList();

  /**
   * One input of a run.
   *
   * @param name as the user gave it
   * @param path in a summary, from the folder of results, so that a project can be moved whole;
   *     empty for a built-in architecture
   * @param sha256 empty for what is no plain file
   */
  record Input(String role, String name, String path, String sha256) {
    boolean matches(Path file) {
      return digestOf(file).equals(sha256);
    }

    /** Returns what it is to a circuit, given where it is today. */
    CircuitPart asPart(Path file) {
      return new CircuitPart(CircuitPart.Kind.withKey(role).orElse(CircuitPart.Kind.CIRCUIT), file);
    }

    /** Returns where it was, given the folder of results. */
    Path in(Path folder) {
      return Destinations.resolved(folder).resolve(path).normalize();
    }

    private static Input of(String role, Path file) {
      Path absolute =
          file.getFileName() == null
              ? file
              : Destinations.resolved(Destinations.folderOf(file)).resolve(file.getFileName());
      return new Input(role, file.toString(), absolute.toString(), digestOf(file));
    }

    private Input seenFrom(Path folder) {
      Path from = Destinations.resolved(folder);
      Path to = Path.of(path);
      return from.getRoot().equals(to.getRoot())
          ? new Input(role, name, from.relativize(to).toString(), sha256)
          : this;
    }

    private Map<String, Object> fields() {
      Map<String, Object> fields =
          Json.object("role", role, "name", name, "path", path, "sha256", sha256);
      fields.values().removeIf(""::equals);
      return fields;
    }
  }

  /** Takes the digests of a request's inputs as they are at present. */
  public static Provenance of(RunRequest request) {
    Map<String, String> options = optionsOf(request);

    List<Input> inputs = new ArrayList<>();
    request.designFile().ifPresent(file -> inputs.add(Input.of(DESIGN, file)));
    request.parts().forEach(part -> inputs.add(Input.of(part.kind().key(), part.path())));
    verilogFilesOf(request)
        .filter(file -> request.parts().stream().noneMatch(part -> part.path().equals(file)))
        .forEach(file -> inputs.add(Input.of(VERILOG, file)));
    inputs.add(
        Architectures.names().contains(request.architecture())
            ? new Input(ARCHITECTURE, request.architecture(), "", "")
            : Input.of(ARCHITECTURE, Path.of(request.architecture())));
    request.fabricEdits().ifPresent(file -> inputs.add(Input.of(FABRIC_EDITS, file)));
    for (InputRole role : InputRole.values()) {
      request.input(role).ifPresent(file -> inputs.add(Input.of(role.key(), file)));
    }
    request.speedMap().ifPresent(file -> inputs.add(Input.of(SPEED_MAP, file)));
    request.sourcedConstraints().forEach(file -> inputs.add(Input.of(SOURCED, file)));
    return new Provenance(options, inputs);
  }

  /** Returns all the files that synthesis reads for a request. */
  static Stream<Path> verilogFilesOf(RunRequest request) {
    return request.verilog().stream()
        .flatMap(
            design -> Stream.concat(request.circuits().stream(), design.furtherFiles().stream()));
  }

  /** The threads are left out, since no result depends on them. */
  private static Map<String, String> optionsOf(RunRequest request) {
    List<String> idle = new ArrayList<>(List.of(CommonOptions.THREADS.key()));
    for (Option<?> option : FlowOptions.all()) {
      if (request.options().isSet(option)
          && !request.options().isChanged(option)
          && !SPEAK_BY_BEING_SET.contains(option)) {
        idle.add(option.key());
      }
    }
    Options rest = request.without(idle).options();
    Map<String, String> options = new LinkedHashMap<>();
    FlowOptions.settingsOf(rest.with(CommonOptions.SEED, request.options().get(CommonOptions.SEED)))
        .stream()
        .map(setting -> setting.split("=", 2))
        .forEach(setting -> options.put(setting[0], setting[1]));
    return options;
  }

  /** Returns what the fields of a summary record, which those of the first release do not. */
  static Optional<Provenance> in(Map<String, Object> summary) {
    if (!(summary.get("options") instanceof Map<?, ?> settings
        && summary.get("inputs") instanceof List<?> listed)) {
      return Optional.empty();
    }
    Map<String, String> options = new LinkedHashMap<>();
    settings.forEach((key, value) -> options.put(key.toString(), value.toString()));
    List<Input> inputs =
        listed.stream()
            .map(
                input ->
                    new Input(
                        Json.textIn(input, "role"),
                        Json.textIn(input, "name"),
                        Json.textIn(input, "path"),
                        Json.textIn(input, "sha256")))
            .toList();
    return Optional.of(new Provenance(options, inputs));
  }

  /** Returns the fields that the summary in a folder gets. */
  public Map<String, Object> fieldsFor(Path folder) {
    return Json.object(
        "kiln_version",
        Flow.version(),
        "options",
        options,
        "inputs",
        inputs.stream().map(input -> input.seenFrom(folder).fields()).toList());
  }

  List<Input> all(String role) {
    return inputs.stream().filter(input -> input.role.equals(role)).toList();
  }

  Optional<Input> first(String role) {
    return all(role).stream().findFirst();
  }

  /** Returns the file that the run was started with. */
  Optional<Input> design() {
    List<CircuitPart> named =
        parts().stream().map(input -> input.asPart(Path.of(input.name))).toList();
    return first(DESIGN)
        .or(() -> CircuitPart.principalOf(named).map(part -> parts().get(named.indexOf(part))));
  }

  /** Returns the inputs that are parts of the circuit, in order. */
  List<Input> parts() {
    return inputs.stream()
        .filter(input -> CircuitPart.Kind.withKey(input.role).isPresent())
        .toList();
  }

  /** Returns whether the run was of the design that has a name. */
  boolean isOf(String name) {
    return design()
        .filter(input -> RunRequest.nameOf(Path.of(input.name)).equals(name))
        .isPresent();
  }

  private static String digestOf(Path file) {
    // No reader takes a larger file, and its refusal should not wait for a digest.
    if (!Files.isRegularFile(file) || file.toFile().length() > Integer.MAX_VALUE) {
      return "";
    }
    MessageDigest digest = SourceFile.newDigest();
    try (InputStream in = Files.newInputStream(file)) {
      in.transferTo(new DigestOutputStream(OutputStream.nullOutputStream(), digest));
      return HexFormat.of().formatHex(digest.digest());
    } catch (IOException unreadable) {
      return "";
    }
  }
}
