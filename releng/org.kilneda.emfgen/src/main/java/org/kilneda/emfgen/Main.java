package org.kilneda.emfgen;

import java.io.IOException;
import java.nio.file.Path;

/** The entry point that Maven calls. Its one argument is the bundle's folder. */
public final class Main {
  private Main() {}

  public static void main(String[] args) throws IOException {
    Path bundle = Path.of(args[0]).toAbsolutePath().normalize();
    boolean generated = new GeneratedSources(bundle).update();
    System.out.println(generated ? "Generated the model code." : "The model code is up to date.");
  }
}
