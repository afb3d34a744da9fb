package org.kilneda.formats.internal.tcl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.internal.InputFile;

/** Scripts give what Tcl's own interpreter gives. */
class TclTest {
  /** A script and its result on each line. */
  private static final List<String> CASES =
      """
      set a 5; incr a 2; append a x y => 7xy
      proc f {a {b 2} args} {return "$a $b [llength $args]"}; list [f 1] [f 1 3 4 5] => {1 2 0} {1 3 2}
      proc f n {expr {$n < 2 ? 1 : $n * [f [expr {$n - 1}]]}}; f 20 => 2432902008176640000
      set g 1; proc f {} {global g; incr g; incr ::g}; f; set g => 3
      proc f n {upvar 1 $n v; upvar #0 h w; set v 4; set w 5}; f k; list $k $h => 4 5
      proc f s {uplevel 1 $s; uplevel #0 {set z 2}}; f {set y 1}; list $y $z => 1 2
      if {0} then {list a} elseif {"x" eq "x"} {list b} else {list c} => b
      set r {}; for {set i 0} {$i < 9} {incr i} {if {$i % 2} continue; if {$i > 4} break; lappend r $i}; set r => 0 2 4
      set i 0; while {$i < 3} {incr i}; set i => 3
      set r {}; foreach {a b} {1 2 3} c {x y z} {lappend r $a$b$c}; set r => 12x 3y z
      lmap x {1 2} {expr {$x * 2}} => 2 4
      switch -glob abc {x - a* - y {list 1} default {list 2}} => 1
      switch q a {list 1} default {list 2} => 2
      list [catch {error oops} m] $m [catch {return 1}] [catch break] [catch list] => 1 oops 2 3 0
      proc f {} {return -code error bad}; catch f m; set m => bad
      set c {lindex {a b}}; list [eval $c 1] [{*}$c 0] [list {*}{}] => b a {}
      set a 1; subst -nocommands {$a [b] \\x41} => 1 [b] A
      array set p {x 1 y 2}; set k y; unset p(x); list $p($k) [array names p] [array size p] [info exists p(x)] => 2 y 1 0
      set a {1 2}; set b $a; lappend a 3; set c $a; lappend a 4; lappend c 5; list $a $b $c => {1 2 3 4} {1 2} {1 2 3 5}
      format {%5.2f|%-3d|%03d|%s|%x|%e|%g|%%} 2.675 7 -5 a 255 1500 0.25 =>  2.67|7  |-05|a|ff|1.500000e+03|0.25|%
      list [string range abcdef 1 end-1] [string index abc end] [string first c abcc] [string last c abcc] => bcde c 2 3
      list [string trim { a }] [string trimright a00 0] [string toupper a] [string repeat ab 2] [string length abc] => a a A abab 3
      list [string match {[a-c]*\\*} bx*] [string match -nocase A? ab] [string equal a b] [string compare a b] => 1 1 0 -1
      list [string map {ab X a Y} aab] [string is double 1e3] [string is integer -strict {}] => YX 1 0
      regexp {(\\w+)\\[(\\d+)\\]} {x data[12]} all n i; list $n $i => data 12
      list [regexp -all -inline {\\d} a1b2] [regexp -nocase A a] [regsub -all {(a)|b} abc {<\\1&>}] => {1 2} 1 <aa><b>c
      list [lindex {a {b c}} 1 0] [lindex {a b} 5] [lrange {a b c} 1 end] [lreverse {a b}] => b {} {b c} {b a}
      list [linsert {a b} end c] [linsert {a b} 1 c] [lreplace {a b c} 1 1 x y] [lassign {1 2 3} a b] => {a b c} {a c b} {a x y c} 3
      list [lsearch {ab cd} c*] [lsearch -exact {a b} c] [lsearch -all -inline -not -regexp {a1 b} {\\d}] => 1 -1 b
      list [lsort -dictionary {a10 a9 B}] [lsort -real -decreasing {1 10 2}] [lsort -unique {b a b}] => {a9 a10 B} {10 2 1} {a b}
      list [concat {a b} {} { c}] [join {a b} ,] [split a,,b ,] [split ab {}] => {a b c} a,b {a {} b} {a b}
      lindex [concat [list "a\\{" {$b}]] 0 => a{
      set d [dict create a 1]; dict set d b c 2; list [dict get $d b c] [dict exists $d x] [dict keys $d] => 2 0 {a b}
      list [file dirname a/b.c] [file dirname a] [file tail a/b.c] [file join a b] [file rootname a/b.c] => a . b.c a/b a/b
      list [expr {-7 / 2}] [expr {-7 % 2}] [expr {2 ** 3 ** 2}] [expr {1e3}] [expr {1 / 3.0}] [expr {1e-5}] => -4 1 512 1000.0 0.3333333333333333 1e-5
      list [expr {0x10 | 1 << 2 ^ ~0 & 3}] [expr {"b" in {a b}}] [expr {"10" == 10.0}] [expr {!true}] => 23 1 1 0
      list [expr {0 && [error no]}] [expr {1 || $no}] [expr {1 ? "a" : 1 / 0}] => 0 1 a
      list [expr {round(-2.5)}] [expr {int(2.9)}] [expr {max(1, 2.5)}] [expr {pow(2, 3)}] [expr {abs(-2)}] => -3 2 2.5 8.0 2
      proc mine {} {}; list [info commands min?] [info exists no] => mine 0
      proc mine {} {}; list [info procs mi*] [info procs list] => mine {}
      list [catch [list set no]] [catch {switch a {a -}}] [catch {string is digit -x 1}] => 1 1 1
      list [string map {a 1 a 2} a] [dict exists {a 1} a b] => 1 0
      format {%.3d|%.2d|%g|%g|%g|%.2e|%.0E|%e|%.1f} 5 -7 1e10 1.5e-5 100 2.675 2.5 0 -0.01 => 005|-07|1e+10|1.5e-05|100|2.67e+00|2E+00|0.000000e+00|-0.0
      """
          .lines()
          .toList();

  private static final Optional<Path> TCLSH =
      Stream.of(System.getenv("PATH").split(File.pathSeparator))
          .flatMap(folder -> Stream.of(Path.of(folder, "tclsh"), Path.of(folder, "tclsh8.6")))
          .filter(Files::isExecutable)
          .findFirst();

  static List<String> cases() {
    return CASES;
  }

  @ParameterizedTest
  @MethodSource("cases")
  void aScriptHasItsResult(String line) {
    assertThat(resultOf(line.split(" => ")[0])).isEqualTo(line.split(" => ")[1]);
  }

  @Test
  void tclshAgreesOnTheseAndOnRandomExpressions(@TempDir Path folder) throws Exception {
    assumeTrue(TCLSH.isPresent(), "tclsh is not on the PATH");
    List<String> scripts = new ArrayList<>();
    CASES.forEach(line -> scripts.add(line.split(" => ")[0]));
    Random random = new Random(1);
    for (int i = 0; i < 500; i++) {
      scripts.add(
          "if {[catch {expr {" + expression(random, 3) + "}} r]} {list no} else {format %.6f $r}");
    }
    Path input = Files.write(folder.resolve("scripts"), scripts);
    Path driver =
        Files.writeString(
            folder.resolve("driver.tcl"),
            "while {[gets stdin s] >= 0} {interp create i; puts [i eval $s]; interp delete i}");
    Process tclsh =
        new ProcessBuilder(TCLSH.get().toString(), driver.toString())
            .redirectInput(input.toFile())
            .redirectErrorStream(true)
            .start();
    List<String> expected = tclsh.inputReader().lines().toList();

    assertThat(expected).hasSameSizeAs(scripts);
    for (int i = 0; i < scripts.size(); i++) {
      assertThat(resultOf(scripts.get(i)))
          .as(scripts.get(i))
          .isEqualTo(expected.get(i).replace("-0.000000", "0.000000"));
    }
  }

  private static String expression(Random random, int depth) {
    if (depth == 0) {
      return List.of("1", "2", "7", "-3", "2.5", "12").get(random.nextInt(6));
    }
    String[] operators = "+ - * / < >= == != && || ? &".split(" ");
    String operator = operators[random.nextInt(operators.length)];
    String right =
        switch (operator) {
          case "/" -> expression(random, 0);
          case "?" -> expression(random, depth - 1) + " : " + expression(random, depth - 1);
          default -> expression(random, depth - 1);
        };
    String text = expression(random, depth - 1) + " " + operator + " " + right;
    return random.nextBoolean() ? "(" + text + ")" : text;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          proc f {} {;;  set a \\;1;  nothing;};f | unknown-command | 5
          foreach a {1 2} {;if {$a == 2} {;set b $c;};} | unknown-variable | 3
          switch b {;a {};b {;error mine;};} | error | 4
          set a 1;eval "list\\nnothing" | unknown-command | 2
          set a 1;break | syntax | 2
          proc f {a} {};f | syntax | 2
          set a [nothing];set b $a;list $b | unknown-command | 1
          exec ls | forbidden | 1
          open x w | forbidden | 1
          socket localhost 1 | forbidden | 1
          puts file3 x | forbidden | 1
          file delete x | unknown-command | 1
          set a $::env(HOME) | unknown-variable | 1
          source . | forbidden | 1
          expr {2 ** 64} | expression | 1
          regexp {(a)\\1} aa | bad-value | 1
          while 1 {catch {while 1 {}}} | too-large | 1
          proc f {} {expr {-(-[f])}};f | too-large | 1
          set s {eval $s};eval $s | too-large | 1
          while 1 {set a([incr i]) [string repeat x 9999]} | too-large | 1
          string repeat abc 2000000000 | too-large | 1
          """)
  void aFaultIsOneErrorOnItsLine(String lines, String code, int line) {
    assertThat(errorsOf(InputFile.ofText("t", lines.replace(';', '\n'))))
        .extracting(Diagnostic::code, error -> error.location().line())
        .containsExactly(tuple("sdc." + code, line));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          list $::env(B) $env(A) | 2 1 | A B
          list [info exists ::env(A)] [info exists ::env(C)] | 1 0 | A C
          proc f {} {global env; upvar #0 env(B) b; list $env(A) $b}; f | 1 2 | A B
          proc f {} {set env(A) 5; set env(A)}; f | 5 | ''
          array set ::env {A 3 C 4}; unset -nocomplain env(B); list $env(A) $env(C) [info exists env(B)] | 3 4 0 | ''
          append env(A) 0 | 10 | A
          info exists env(C); array names env | A B | * C
          """)
  void theEnvironmentIsAnArrayWhoseReadsAreRecorded(String script, String result, String read) {
    TclInterpreter tcl = interpreter();

    assertThat(tcl.run(InputFile.ofText("t", script)).text()).isEqualTo(result);
    assertThat(String.join(" ", tcl.environmentRead())).isEqualTo(read);
  }

  @Test
  void aListMayNestDeeperThanTheStack() {
    assertThat(
            resultOf(
                "set a x; foreach i [split [string repeat . 50000] {}] {set a [list $a]}; set a"))
        .isEqualTo("x");
  }

  @Test
  void aSourcedFileIsFoundFromItsCallerAndHasItsOwnLines(@TempDir Path folder) throws IOException {
    Files.createDirectory(folder.resolve("sub"));
    Path inner = Files.writeString(folder.resolve("sub/b.tcl"), "one\ntwo\nreturn\nthree");
    Files.writeString(folder.resolve("sub/a.tcl"), "source b.tcl");
    Path top =
        Files.writeString(
            folder.resolve("top"), "source [file dirname [info script]]/sub/a.tcl\nfour");

    assertThat(errorsOf(InputFile.open(top)))
        .extracting(error -> error.location().toString())
        .containsExactly(inner + ":1", inner + ":2", top + ":2");
  }

  @Test
  void aVariableIsMissedIfACatchHidWhyItIsNotSet(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("b"), "set x [nothing]");
    Path file = Files.writeString(folder.resolve("a"), "catch {source b}\nlist $x");

    assertThat(errorsOf(InputFile.open(file)))
        .extracting(Diagnostic::code)
        .containsExactly("sdc.unknown-variable");
  }

  @Test
  void aFileThatSourcesItselfIsStopped(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "source a\nsource a");

    assertThat(errorsOf(InputFile.open(file)))
        .extracting(Diagnostic::code)
        .containsExactly("sdc.too-large");
  }

  private static List<Diagnostic> errorsOf(InputFile file) {
    return assertThrows(InputException.class, () -> run(file)).diagnostics();
  }

  private static String resultOf(String script) {
    return run(InputFile.ofText("t", script)).text();
  }

  private static TclValue run(InputFile file) {
    return interpreter().run(file);
  }

  private static TclInterpreter interpreter() {
    return new TclInterpreter(
        DiagnosticSink.IGNORE,
        call -> {
          throw call.error("sdc.unknown-command", "is unknown", "");
        },
        Map.of("A", "1", "B", "2"));
  }
}
