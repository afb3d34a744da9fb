package org.kilneda.cli;

import java.io.PrintStream;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import org.kilneda.core.diagnostic.Diagnostic;
import org.kilneda.core.diagnostic.InfeasibleException;
import org.kilneda.core.diagnostic.KilnException;
import org.kilneda.core.diagnostic.Location;

/** The entry point, where every kind of failure becomes a message and an exit code. */
public final class Main {
  /** With this system property set to {@code true}, a defect also prints its stack trace. */
  private static final String TRACE_PROPERTY = "kiln.trace";

  private Main() {}

  public static void main(String[] args) {
    Terminal terminal =
        new Terminal(
            System.out, System.err, Terminal.standardErrorIsInteractive(), System.getenv());
    if (terminal.isInteractive()) {
      // Ctrl-C would leave the prompt behind a progress bar.
      Runtime.getRuntime().addShutdownHook(new Thread(terminal::finish, "kiln-clear-status"));
    }
    System.exit(guarded(() -> Commands.dispatch(List.of(args), terminal), terminal).value());
  }

  /** Runs a command line as if its output went to files, and returns the exit code. */
  public static int run(String[] args, PrintStream out, PrintStream err) {
    Terminal terminal = new Terminal(out, err, false, Map.of());
    return guarded(() -> Commands.dispatch(List.of(args), terminal), terminal).value();
  }

  static ExitCode guarded(Runnable work, Terminal terminal) {
    try {
      work.run();
      terminal.requireDelivered();
      return ExitCode.DONE;
    } catch (KilnException e) {
      e.diagnostics().forEach(terminal::report);
      return e instanceof InfeasibleException ? ExitCode.INFEASIBLE : ExitCode.BAD_INPUT;
    } catch (ReportedFailure e) {
      return e.exitCode();
    } catch (InvalidPathException e) {
      terminal.report(badPath(e));
      return ExitCode.BAD_INPUT;
    } catch (CancellationException e) {
      return ExitCode.INTERRUPTED;
    } catch (OutOfMemoryError e) {
      terminal.report(outOfMemory());
      return ExitCode.INTERNAL;
    } catch (RuntimeException | Error e) {
      terminal.report(defect(e));
      if (Boolean.getBoolean(TRACE_PROPERTY)) {
        terminal.printTrace(e);
      }
      return ExitCode.INTERNAL;
    } finally {
      terminal.finish();
    }
  }

  private static Diagnostic badPath(InvalidPathException e) {
    return Diagnostic.error(
        "usage.bad-path",
        Location.NONE,
        "\"" + e.getInput() + "\" cannot be the name of a file here",
        "If it has letters beyond ASCII, run Kiln in a UTF-8 locale, such as LC_ALL=C.UTF-8.");
  }

  private static Diagnostic outOfMemory() {
    long mebibytes = Runtime.getRuntime().maxMemory() >> 20;
    return Diagnostic.error(
        "internal.out-of-memory",
        Location.NONE,
        "out of memory, with a heap of " + mebibytes + " MiB",
        "Allow more, for example with KILN_JAVA_OPTS=-Xmx" + (mebibytes / 512 + 1) + "g.");
  }

  private static Diagnostic defect(Throwable e) {
    return Diagnostic.error(
        "internal.defect",
        Location.NONE,
        "Kiln has a defect (" + e + ")",
        "Please report it with your inputs and the output under KILN_JAVA_OPTS=-D"
            + TRACE_PROPERTY
            + "=true.");
  }
}
