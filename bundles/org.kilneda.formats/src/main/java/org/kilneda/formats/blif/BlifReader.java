package org.kilneda.formats.blif;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.DiagnosticSink;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.formats.internal.InputFile;
import org.kilneda.formats.internal.LineTokenizer;
import org.kilneda.formats.internal.LineTokenizer.Syntax;
import org.kilneda.model.netlist.Definition;
import org.kilneda.model.netlist.Instance;
import org.kilneda.model.netlist.Netlist;
import org.kilneda.model.netlist.NetlistFactory;
import org.kilneda.model.netlist.Statement;

/**
 * Reads BLIF and extended BLIF into the netlist model. Only the syntax is checked here; whether the
 * netlist makes sense, and suits an architecture, is settled when it is lowered.
 */
public final class BlifReader {
  private BlifReader() {}

  /**
   * Reads a file, which may be compressed with gzip.
   *
   * @throws InputException if it cannot be read or is not BLIF
   */
  public static Netlist read(Path path, DiagnosticSink sink) {
    return read(InputFile.open(path), sink);
  }

  /**
   * Reads text that is in memory.
   *
   * @param name what diagnostics call the text
   * @throws InputException if it is not BLIF
   */
  public static Netlist parse(String name, String text, DiagnosticSink sink) {
    return read(InputFile.ofText(name, text), sink);
  }

  private static Netlist read(InputFile file, DiagnosticSink sink) {
    Netlist netlist = NetlistFactory.eINSTANCE.createNetlist();
    netlist.setFileName(file.name());
    netlist.setSha256(file.source().sha256());
    LineTokenizer lines =
        new LineTokenizer(file, Syntax.COMMENTS, Syntax.CONTINUATIONS, Syntax.STRINGS);
    new BlifParser(lines, sink).parseInto(netlist);
    netlist.setTop(chooseTop(netlist, file, sink));
    return netlist;
  }

  private static Definition chooseTop(Netlist netlist, InputFile file, DiagnosticSink sink) {
    List<Definition> designs = new ArrayList<>(netlist.getDefinitions());
    designs.removeIf(Definition::isBlackBox);
    if (designs.isEmpty()) {
      throw new InputException(
          "blif.no-model",
          file.at(0),
          netlist.getDefinitions().isEmpty()
              ? "the file holds no model"
              : "the file holds only black boxes",
          "Write the design itself to it, as a .model with ports and logic.");
    }
    Definition first = designs.get(0);
    if (designs.size() > 1) {
      Set<String> instantiated = typesInstantiatedByOthers(designs);
      designs.removeIf(design -> instantiated.contains(design.getName()));
    }
    if (designs.isEmpty()) {
      return first; // The models contain each other, which lowering reports with the whole cycle.
    }
    Definition top = designs.get(0);
    for (Definition unused : designs.subList(1, designs.size())) {
      sink.report(
          Diagnostic.warning(
                  "blif.several-tops",
                  file.at(unused.getLine()),
                  "model \""
                      + unused.getName()
                      + "\" is never instantiated; the top is taken to be \""
                      + top.getName()
                      + "\" on line "
                      + top.getLine(),
                  "Remove it, or put it first if it is the design.")
              .about(unused.getName()));
    }
    return top;
  }

  private static Set<String> typesInstantiatedByOthers(List<Definition> definitions) {
    Set<String> types = new HashSet<>();
    for (Definition definition : definitions) {
      for (Statement statement : definition.getStatements()) {
        if (statement instanceof Instance instance
            && !instance.getType().equals(definition.getName())) {
          types.add(instance.getType());
        }
      }
    }
    return types;
  }
}
