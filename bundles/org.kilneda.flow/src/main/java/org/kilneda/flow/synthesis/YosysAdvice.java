package org.kilneda.flow.synthesis;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What to do about one kind of message from Yosys, and where to look if it names no line.
 *
 * @param cause found in the message, once that is reworded
 * @param culprit regular expressions for the Verilog at fault, with blanks between, in which %s is
 *     the cause's group; empty if there is none
 */
record YosysAdvice(Pattern cause, String culprit, String remedy) {
  private static final String SIMULATION_ONLY =
      "Put code that is only for simulation between `ifndef SYNTHESIS and `endif.";
  private static final String SEARCH =
      "Correct the name, or give its folder with -I or an include line in the design file.";
  private static final String RESET_FORM =
      "Write \"always @(posedge clk or posedge rst) if (rst) ... else ...\", or the same with"
          + " negedge and !rst.";

  private static final List<YosysAdvice> ALL =
      List.of(
          of("open include file \"(.*)\"", "`include\\s*\"%s\"", SEARCH),
          of("open file \"(.*)\" for \\$readmem", "\"%s\" \\$readmem", SEARCH),
          of(
              "undefined macro `(\\w+)",
              "`%s\\b",
              "Define it with -D or a define line in the design file, or name the file that defines"
                  + " it before this one."),
          of("unterminated preprocessor", "", "Close each `ifdef and `ifndef with `endif."),
          of(
              "re-definition of module",
              "",
              "Leave out one of its files, or rename it. A file that is included must not be a"
                  + " source as well."),
          of(
              "object for defparam \"(.*)\"",
              "\\.\\s*%s\\b",
              "Set only parameters that the instantiated module declares."),
          of(
              "resolve task name \"(\\$error|\\$fatal)\"|system task \"\\$(?:error|fatal)",
              "\\$(error|fatal)\\b",
              "The design itself reports this: check its parameters and macros."),
          of("resolve (?:task|function) name \"(\\$.*)\"", "%s", SIMULATION_ONLY),
          of(
              "resolve (?:task|function) name \"(.*)\"",
              "\\b%s\\b",
              "Check the spelling, and declare it in this module or in a package."),
          of(
              "edge sensitive|async reset|event list",
              "",
              RESET_FORM + " For logic, write \"always @*\"."),
          of("while loops", "\\bwhile\\b", "Write a for loop with constant bounds."),
          of(
              "for-loop",
              "",
              "Give the loop constant bounds, and test the variable one in an if inside it."),
          of(
              "detect width|on-constant|not constant",
              "",
              "Declare the signal, and use only numbers and parameters in its range. A part that"
                  + " moves is written [BASE +: WIDTH]."),
          of("re-declaration|same name", "", "Remove or rename one of the two."),
          of("implicitly declared", "", "Check the spelling, or declare it."),
          of("is assigned in a block", "", "Declare it as reg."),
          of("floating point parameter", "", "Nothing needs doing if six decimals are enough."),
          of("out of bounds", "", "Check the index against the declaration."),
          of(
              "recursive",
              "",
              "Rename the module that instantiates itself, or end the recursion with a generate"
                  + " if."),
          of("internal cell", "", "Write the netlist again, with the Yosys that is on the PATH."),
          of(
              "syntax error",
              "",
              "Check this line and the end of the one before. SystemVerilog needs a file that ends"
                  + " in .sv, and Yosys reads only part of it. "
                  + SIMULATION_ONLY));

  private static YosysAdvice of(String cause, String culprit, String remedy) {
    return new YosysAdvice(Pattern.compile(cause), culprit, remedy);
  }

  static Optional<YosysAdvice> on(String message) {
    return ALL.stream().filter(advice -> advice.cause.matcher(message).find()).findFirst();
  }

  /** Returns what to seek in the sources for a message, the most telling first. */
  List<Pattern> culpritsIn(String message) {
    Matcher found = cause.matcher(message);
    if (culprit.isEmpty() || !found.find()) {
      return List.of();
    }
    String name = found.groupCount() == 0 ? "" : String.valueOf(found.group(1));
    return List.of(culprit.split(" ")).stream()
        .map(one -> Pattern.compile(one.formatted(Pattern.quote(name))))
        .toList();
  }
}
