package org.kilneda.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.OptionType;
import org.kilneda.core.option.Options;
import org.kilneda.flow.synthesis.Assignments;
import org.kilneda.flow.synthesis.CircuitPart;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParseResult;

/** A command line that follows its command's {@link Syntax}. */
final class Arguments {
  static final String SET = "--set";

  private final ParseResult parsed;

  Arguments(ParseResult parsed) {
    this.parsed = parsed;
  }

  Optional<String> parameter() {
    return Optional.ofNullable(parsed.matchedPositionalValue(0, null));
  }

  List<String> furtherParameters() {
    return List.of(parsed.matchedPositionalValue(1, new String[0]));
  }

  /**
   * Returns a flag's value.
   *
   * @throws InputException if that is empty, as a shell variable that is not set would make it
   */
  Optional<String> text(String flag) {
    String value = parsed.matchedOptionValue(flag, null);
    if (value != null && value.isEmpty()) {
      throw new InputException(
          "usage.arguments",
          Location.NONE,
          flag + " is given an empty value",
          "Give it one, or leave it out.");
    }
    return Optional.ofNullable(value);
  }

  /** Returns the values of a flag that may be repeated. */
  List<String> texts(String flag) {
    return List.of(parsed.matchedOptionValue(flag, new String[0]));
  }

  /** Returns the parameters, the file lists and the include folders, in the order given. */
  List<CircuitPart> parts() {
    List<CircuitPart> parts = new ArrayList<>();
    Map<ArgSpec, Iterator<String>> values = new IdentityHashMap<>();
    for (ArgSpec argument : parsed.matchedArgs()) {
      Iterator<String> own =
          values.computeIfAbsent(argument, any -> argument.originalStringValues().iterator());
      Optional<CircuitPart.Kind> kind =
          argument instanceof OptionSpec flag
              ? CircuitPart.Kind.withKey(flag.longestName().substring(2))
              : Optional.of(CircuitPart.Kind.CIRCUIT);
      kind.ifPresent(found -> parts.add(new CircuitPart(found, Path.of(own.next()))));
    }
    return parts;
  }

  boolean has(String flag) {
    return parsed.hasMatchedOption(flag);
  }

  Optional<Path> path(String flag) {
    return text(flag).map(Path::of);
  }

  /**
   * Returns the options that are given, as flags or with {@code --set}.
   *
   * @throws InputException if a key or a value is wrong
   */
  Options options(List<Option<?>> known) {
    Options options = Options.DEFAULTS;
    for (String setting : texts(SET)) {
      int equals = setting.indexOf('=');
      if (equals < 0) {
        throw new InputException(
            "usage.arguments",
            Location.NONE,
            SET + " is given \"" + setting + "\", which has no value",
            "Write KEY=VALUE.");
      }
      String key = setting.substring(0, equals).strip();
      options = options.withText(known, key, setting.substring(equals + 1), Location.NONE);
    }
    return options.overriddenBy(flags(known));
  }

  /** Returns those of some options that are given as flags. */
  Options flags(List<Option<?>> known) {
    Options options = Options.DEFAULTS;
    for (Option<?> option : known) {
      String flag = "--" + option.key();
      Optional<String> value =
          option.type() instanceof OptionType.Toggle
              ? Optional.of("on").filter(on -> has(flag))
              : option.type() instanceof Assignments
                  ? Optional.of(Assignments.joined(texts(flag))).filter(any -> has(flag))
                  : text(flag);
      if (value.isPresent()) {
        options = options.withText(option, value.get(), Location.NONE);
      }
    }
    return options;
  }
}
