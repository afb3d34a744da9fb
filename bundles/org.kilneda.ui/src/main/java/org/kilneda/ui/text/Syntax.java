package org.kilneda.ui.text;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.kilneda.ui.Theme;

/** What is coloured in one kind of file. Each pattern has a named group for each {@link Role}. */
enum Syntax {
  BLIF(
      "(?i).*\\.e?blif",
      "#",
      false,
      "#.*",
      "(?m:^[ \\t]*\\.\\w+)",
      "\"[^\"\\n]*\"",
      "(?m:^[01 \\t-]+$)",
      "(?<=\\s)[^\\s=#]+(?==)"),
  /**
   * Tcl's own words are keywords only where a command starts, since ports have such names too.
   * Braces hold a list of names, unless a variable, a quote or a command shows them to hold code.
   */
  SDC(
      "(?i).*\\.(?:sdc|tcl)",
      "#",
      false,
      "(?<![^\\s;])#.*",
      "(?:(?m:^)|(?<=[\\[{};]))[ \\t]*(?:(?:create|set|get|all)_\\w+|\\w+_collection"
          + "|current_design|current_instance|derive_clock_uncertainty|group_path"
          + "|append|array|break|catch|concat|continue|dict|else|elseif|error|eval|expr|file|for"
          + "|foreach|format|global|if|incr|info|join|lappend|lassign|lindex|linsert|list|llength"
          + "|lmap|lrange|lreplace|lreverse|lsearch|lsort|proc|puts|regexp|regsub|return|set"
          + "|source|split|string|subst|switch|unset|uplevel|upvar|while)(?![^\\s\\]{};])",
      "\"[^\"\\n]*\"|\\{(?![ \\t]*(?:(?:create|set)_|(?:set|break|continue|return)\\b))"
          + "(?:[^{}$\"\\n\\[]|\\[(?![a-z_]+ ))*+\\}",
      "(?<![\\w\\]])-?\\d*\\.?\\d+(?:[munpf]?s|[kMG]?Hz)?\\b",
      "(?<=\\s)-[a-z_]+|\\$(?:(?:::|\\w)++|\\{[^}\\n]*\\})"),
  DESIGN(
      "(?i).*\\.(?:kiln|variation)",
      "#",
      false,
      "(?<!\\S)#.*",
      "(?m:^\\s*\\[[^\\]\\n]+\\])",
      "\"[^\"\\n]*\"",
      "(?<==)\\s*[\\d.x]+(?!\\S)",
      "(?m:^[ \\t]*[\\w.-]+(?=\\s*=))"),
  VERILOG(
      "(?i).*\\.s?vh?",
      "//",
      true,
      "//.*|(?s:/\\*.*?(?:\\*/|\\z))",
      "\\b(?:(?:end)?(?:module|case|function|task|generate)|always(?:_comb|_ff)?|assign|begin|casez|default|else|end|for|genvar"
          + "|if|initial|inout|input|integer|localparam|logic|negedge|output|parameter|posedge|reg|signed|wire)\\b",
      "\"[^\"\\n]*\"",
      "\\d*'s?[bodh][\\w?]+|\\b\\d+\\b",
      "[`$]\\w+"),
  XML(
      "(?i).*\\.xml",
      "",
      true,
      "(?s:<!--.*?(?:-->|\\z))",
      "</?[\\w:?-]+|/?>",
      "\"[^\"]*\"",
      "&#?\\w+;",
      "[\\w:-]+(?=\\s*=)");

  /** The kinds of token, each with a colour for a light background and one for a dark. */
  enum Role {
    COMMENT(0x5f7464, 0x8fa896),
    KEYWORD(0x7a2a8c, 0xd9a0ea),
    STRING(0xa34a00, 0xf0b070),
    NUMBER(0x00746b, 0x5fd0c5),
    KEY(0x005fa3, 0x7cc0f0);

    private final int onLight;
    private final int onDark;

    Role(int onLight, int onDark) {
      this.onLight = onLight;
      this.onDark = onDark;
    }

    TextAttribute attributeOn(Control control) {
      return new TextAttribute(
          Theme.pick(control, onLight, onDark), null, this == KEYWORD ? SWT.BOLD : SWT.NORMAL);
    }
  }

  private final Pattern fileName;
  private final String lineComment;
  private final boolean spansLines;
  private final Pattern tokens;

  Syntax(String fileName, String lineComment, boolean spansLines, String... byRole) {
    this.fileName = Pattern.compile(fileName);
    this.lineComment = lineComment;
    this.spansLines = spansLines;
    tokens =
        Pattern.compile(
            Arrays.stream(Role.values())
                .map(role -> "(?<" + role + ">" + byRole[role.ordinal()] + ")")
                .collect(Collectors.joining("|")));
  }

  static Optional<Syntax> of(String fileName) {
    return Arrays.stream(values())
        .filter(syntax -> syntax.fileName.matcher(fileName).matches())
        .findFirst();
  }

  /** Returns what makes the rest of a line a comment, or the empty text. */
  String lineComment() {
    return lineComment;
  }

  /** Returns whether a change in one line can alter the colours of others. */
  boolean spansLines() {
    return spansLines;
  }

  Pattern tokens() {
    return tokens;
  }
}
