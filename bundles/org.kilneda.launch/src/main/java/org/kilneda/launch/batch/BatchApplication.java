package org.kilneda.launch.batch;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.kilneda.core.diagnostic.InputException;
import org.kilneda.core.diagnostic.Location;
import org.kilneda.flow.FileSet;
import org.kilneda.launch.run.Execution;

/**
 * The Equinox application {@code org.kilneda.launch.batch}. Its arguments are {@code [-report
 * FILE]} and then launch configurations, or folders that are searched for them.
 *
 * <p>It ends with the exit code of {@code kiln run --fail-on-timing} for the first that fails.
 */
public final class BatchApplication implements IApplication {
  private static final String USAGE = "Give [-report FILE.xml] FILE.launch|FOLDER...";

  @Override
  public Object start(IApplicationContext context) throws CoreException, IOException {
    context.applicationRunning();
    // Equinox would otherwise add a line about the log file to every exit code but 0.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    String[] arguments =
        (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
    try {
      return run(new ArrayList<>(List.of(arguments)));
    } catch (InputException e) {
      e.diagnostics().forEach(System.err::println);
      return Execution.BAD_INPUT;
    }
  }

  private static int run(List<String> arguments) throws CoreException, IOException {
    Optional<Path> report = Optional.empty();
    int flag = arguments.indexOf("-report");
    if (flag >= 0 && flag + 1 < arguments.size()) {
      report = Optional.of(Path.of(arguments.get(flag + 1)).toAbsolutePath());
      arguments.subList(flag, flag + 2).clear();
    }
    List<BatchCase> cases = new ArrayList<>();
    for (SavedLaunch launch : SavedLaunch.find(arguments.stream().map(Path::of).toList())) {
      cases.add(BatchCase.run(launch, System.out::println, System.err::println));
    }
    if (cases.isEmpty()) {
      throw new InputException(
          "batch.nothing", Location.NONE, "there is no Kiln launch configuration to run", USAGE);
    }
    if (report.isPresent()) {
      byte[] xml = JunitReport.of(cases).getBytes(StandardCharsets.UTF_8);
      FileSet.write(report.get(), List.of(), out -> out.write(xml));
    }
    cases.forEach(one -> System.out.println(one.name() + ": " + one.verdict()));
    if (System.out.checkError()) {
      throw new InputException(
          "output.unwritable",
          Location.NONE,
          "cannot write to standard output",
          "Send it to a place that has room.");
    }
    return cases.stream()
        .mapToInt(BatchCase::exitCode)
        .filter(code -> code != 0)
        .findFirst()
        .orElse(0);
  }

  @Override
  public void stop() {
    // A run keeps nothing that needs closing, and its files are replaced whole or not at all.
  }
}
