package org.kilneda.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.kilneda.core.option.Option;
import org.kilneda.core.option.Options;
import org.kilneda.flow.FlowOptions;
import org.kilneda.flow.PictureFile;
import org.kilneda.flow.RunResult;
import org.kilneda.flow.Runner;
import org.kilneda.flow.StoredRun;
import org.kilneda.flow.YieldOptions;
import org.kilneda.flow.picture.Pictures;

/** {@code kiln render}: draws one picture of a result, with no display. */
final class RenderCommand implements Command {
  private static final String OUT = "--out";
  private static final String HIGHLIGHT = "--highlight";
  private static final List<Option<?>> OPTIONS = List.of(Pictures.KIND, Pictures.PATHS);

  @Override
  public void declare(Syntax syntax) {
    StoredArguments.declare(syntax);
    syntax.flag(OUT, "FILE", "An .svg or .png file. Default: NAME.PICTURE.svg.");
    OPTIONS.forEach(syntax::option);
    syntax.repeatedFlag(HIGHLIGHT, "NET", "Draw this net on the device. May be repeated.");
    DesignArguments.declareVariation(syntax);
    syntax.example("kiln render examples/counter.kiln --out counter.png");
    syntax.example(
        "kiln render alu.blif --picture congestion --highlight carry --highlight sum[0]");
  }

  @Override
  public void execute(Arguments arguments, Terminal terminal) {
    System.setProperty("java.awt.headless", "true");
    Options options =
        arguments.options(Stream.concat(OPTIONS.stream(), FlowOptions.all().stream()).toList());
    Pictures.Kind kind = options.get(Pictures.KIND);
    StoredRun stored =
        StoredArguments.find(
            arguments,
            kind == Pictures.Kind.YIELD ? options.with(YieldOptions.SSTA, true) : options,
            terminal);
    Path out =
        arguments
            .path(OUT)
            .orElse(
                Path.of(
                    stored.request().name() + "." + Pictures.KIND.type().format(kind) + ".svg"));
    PictureFile file = new PictureFile(out);
    RunResult result = new Runner(terminal.progress(), terminal).open(stored);
    file.write(Pictures.of(result, options, arguments.texts(HIGHLIGHT)));
    terminal.summarise("The picture is in " + out + ".");
  }
}
