package org.kilneda.ui.assist;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.kilneda.core.circuit.Circuit;
import org.kilneda.core.circuit.PortKind;
import org.kilneda.core.circuit.ScopeTree;
import org.kilneda.core.constraint.RegularExpression;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.fabric.BlockType;
import org.kilneda.core.fabric.ClockModel;
import org.kilneda.core.fabric.Clocking;
import org.kilneda.flow.Floorplanner;
import org.kilneda.flow.Floorplans;
import org.kilneda.launch.DesignState;
import org.kilneda.model.floorplan.Directive;
import org.kilneda.ui.Icons;

/** Assistance for placement directives. What a pattern matches is what the engine selects by it. */
record DirectiveLanguage(DesignContext context) implements Language {
  /** Stands at the caret, so that a name or a value is there. */
  private static final char CARET = '_';

  @Override
  public Optional<Completion> complete(String text, int offset) {
    String before = text.substring(0, offset);
    if (before.lastIndexOf("<!--") > before.lastIndexOf("-->")) {
      return Optional.empty();
    }
    String marked = before + CARET + text.substring(offset);
    List<XmlElement> path = XmlElement.pathTo(XmlElement.scan(marked), offset);
    int start = offset;
    while (start > 0 && Character.isJavaIdentifierPart(text.charAt(start - 1))) {
      start--;
    }
    String typed = before.substring(start);
    XmlElement last = path.isEmpty() ? null : path.get(path.size() - 1);
    if (last == null || !last.hasInTag(offset)) {
      return before.startsWith("</", start - 2)
          ? Optional.empty()
          : Optional.of(new Completion(start, offset, typed, () -> elementsIn(path)));
    }
    if (start == last.start() + 1) {
      return Optional.of(
          new Completion(
              last.start(), offset, typed, () -> elementsIn(path.subList(0, path.size() - 1))));
    }
    Optional<MatchResult> attribute =
        last.attributeAt(offset).filter(found -> offset - last.start() > found.start(2));
    return Optional.of(
        attribute.isPresent()
            ? completeValue(last, attribute.get(), before)
            : new Completion(start, offset, typed, () -> attributesOf(last)));
  }

  private static Stream<Candidate> elementsIn(List<XmlElement> path) {
    List<String> names =
        path.isEmpty()
            ? List.of(DirectiveGrammar.ROOT)
            : DirectiveGrammar.ruleOf(path.get(path.size() - 1).name()).children();
    return names.stream()
        .map(
            name -> {
              DirectiveGrammar.Rule rule = DirectiveGrammar.ruleOf(name);
              String attributes =
                  rule.required().stream()
                      .map(key -> " " + key + "=\"\"")
                      .collect(Collectors.joining());
              String element =
                  "<" + name + attributes + (rule.children().isEmpty() ? "/>" : "></" + name + ">");
              return new Candidate(name, rule.icon(), rule.help(), same -> element);
            });
  }

  private static Stream<Candidate> attributesOf(XmlElement element) {
    DirectiveGrammar.Rule rule = DirectiveGrammar.ruleOf(element.name());
    return Stream.concat(rule.required().stream(), rule.optional().stream())
        .filter(key -> element.valueOf(key).isEmpty())
        .map(
            key ->
                new Candidate(
                    key, Icons.OPTIONS, DirectiveGrammar.helpOn(key), same -> same + "=\"\""));
  }

  /** A proposal replaces the whole value, if that has its closing quote. */
  private Completion completeValue(XmlElement element, MatchResult attribute, String before) {
    String value = attribute.group(2);
    int start = element.start() + attribute.start(2) + 1;
    boolean isClosed = value.charAt(0) == value.charAt(value.length() - 1);
    String typed = XmlElement.unescape(before.substring(start)).replaceAll("^\\^|\\\\", "");
    String key = attribute.group(1);
    return new Completion(
        start,
        isClosed ? start + value.length() - 3 : before.length(),
        typed,
        () ->
            key.equals(DirectiveGrammar.PATTERN)
                    || key.equals("name") && element.name().equals("set_global_signal")
                ? context.state().stream().flatMap(state -> namesFor(element, state))
                : Candidate.of(DirectiveGrammar.choicesOf(key), Icons.OPTIONS, "", same -> same));
  }

  private static Stream<Candidate> namesFor(XmlElement element, DesignState state) {
    Circuit circuit = state.circuit();
    String isRegex = element.valueOf("is_regex").orElse("");
    UnaryOperator<String> exactly =
        name -> XmlElement.escape(isRegex.equals("true") ? "^" + literal(name) + "$" : name);
    return switch (element.name()) {
      case "set_global_signal" ->
          Candidate.of(
              IntStream.range(0, circuit.pinCount())
                  .filter(pin -> circuit.kindOf(pin) == PortKind.CLOCK)
                  .mapToObj(pin -> circuit.netName(circuit.netOf(pin)))
                  .distinct()
                  .toList(),
              Icons.NET,
              "A clock net",
              name -> XmlElement.escape(literal(name)));
      case "add_logical_block" ->
          Candidate.of(
              state.fabric().blockTypes().stream().map(BlockType::name).toList(),
              Icons.BLOCK,
              "A type of block",
              exactly);
      case "add_chain" ->
          Candidate.of(
              Floorplanner.of(circuit, state.device()).chains().stream()
                  .map(chain -> circuit.atomName(chain.atoms()[0]))
                  .toList(),
              Icons.CELL,
              "The first adder of a chain",
              exactly);
      default -> {
        ScopeTree scopes = state.scopes();
        yield Stream.concat(
            IntStream.range(1, scopes.scopeCount())
                .mapToObj(
                    scope ->
                        new Candidate(
                            scopes.path(scope),
                            Icons.SCOPE,
                            "All atoms of an instance",
                            path ->
                                XmlElement.escape(
                                    isRegex.equals("false")
                                        ? path
                                        : "^" + literal(scopes.prefix(scope))))),
            Candidate.of(
                IntStream.range(0, circuit.atomCount()).mapToObj(circuit::atomName).toList(),
                Icons.CELL,
                "An atom",
                exactly));
      }
    };
  }

  /** Returns the regular expression that matches a name. */
  private static String literal(String name) {
    return name.replaceAll("[\\\\.+*?()|\\[\\]{}^$]", "\\\\$0");
  }

  @Override
  public Optional<String> explain(String text, int offset) {
    return XmlElement.pathTo(XmlElement.scan(text), offset).stream()
        .filter(element -> element.hasInTag(offset))
        .findFirst()
        .map(
            element ->
                element
                    .attributeAt(offset)
                    .map(
                        attribute ->
                            offset - element.start() < attribute.start(2)
                                    || !attribute.group(1).startsWith("name")
                                ? DirectiveGrammar.helpOn(attribute.group(1))
                                : context
                                    .state()
                                    .map(state -> matchesOf(element, state))
                                    .orElse(""))
                    .orElse(DirectiveGrammar.ruleOf(element.name()).help()))
        .filter(help -> !help.isEmpty());
  }

  /** Says which atoms a selector or a whole directive selects, or which nets a rule names. */
  private static String matchesOf(XmlElement element, DesignState state) {
    Circuit circuit = state.circuit();
    String selectors =
        element
            .all()
            .filter(part -> part.name().matches("add_(atom|chain)"))
            .map(part -> part.tag().replaceFirst("/?>$", "/>"))
            .collect(Collectors.joining());
    try {
      if (element.name().equals("set_global_signal")) {
        Clocking.Rule rule =
            new Clocking.Rule(
                new RegularExpression(element.valueOf("name").orElse("")),
                ClockModel.IDEAL,
                Optional.empty());
        return matches(
            "net",
            IntStream.range(0, circuit.netCount())
                .filter(net -> rule.names(circuit, net))
                .mapToObj(circuit::netName)
                .toList());
      }
      if (selectors.isEmpty()) {
        return DirectiveGrammar.ruleOf(element.name()).help();
      }
      String alone =
          "<vpr_constraints><partition_list><partition name=\"p\">"
              + selectors
              + "</partition></partition_list></vpr_constraints>";
      Directive directive =
          Floorplans.read("", alone, DiagnosticSink.IGNORE)
              .getSections()
              .get(0)
              .getDirectives()
              .get(0);
      return matches(
          "atom",
          Arrays.stream(Floorplanner.of(circuit, state.device()).atomsOf(directive))
              .mapToObj(circuit::atomName)
              .toList());
    } catch (InputException e) {
      return e.diagnostics().get(0).sentences();
    } catch (IllegalArgumentException e) {
      return "This is no regular expression: " + e.getMessage();
    }
  }

  private static String matches(String noun, List<String> names) {
    return "Matches " + (names.isEmpty() ? "nothing." : DesignContext.listing(noun, names));
  }

  /** Lists the directives with their parts, without the root and the lists that hold them. */
  @Override
  public List<Heading> outline(String text) {
    return XmlElement.scan(text).stream()
        .flatMap(root -> root.children().stream())
        .flatMap(list -> list.children().stream())
        .map(DirectiveLanguage::headingOf)
        .toList();
  }

  private static Heading headingOf(XmlElement element) {
    DirectiveGrammar.Rule rule = DirectiveGrammar.ruleOf(element.name());
    List<String> values =
        rule.required().stream().map(key -> element.valueOf(key).orElse("?")).toList();
    String kind = element.name().replace('_', ' ');
    String label =
        switch (element.name()) {
          case "add_region" -> "(%s, %s) to (%s, %s)".formatted(values.toArray());
          case "relative_group" -> "group at (%s, %s)".formatted(values.toArray());
          case "add_atom" -> values.get(0);
          default ->
              values.isEmpty()
                  ? kind
                  : values.get(0) + " : " + kind.replaceFirst("^(add|set) ", "");
        };
    return new Heading(
        label,
        rule.icon(),
        element.start(),
        element.end(),
        element.children().stream().map(DirectiveLanguage::headingOf).toList());
  }
}
