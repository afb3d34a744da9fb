package org.kilneda.emfgen;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32;

/**
 * Keeps a bundle's {@code src-gen} folder equal to what its {@code model} folder generates.
 *
 * <p>EMF merges into the files that it finds, never deletes one, and adds a manifest and other
 * project files. So it writes into an empty scratch folder, and only the sources are mirrored from
 * there. Files that come out the same keep their time, and are not compiled again.
 */
final class GeneratedSources {
  private static final String SOURCES = "src-gen";

  private final Path bundle;
  private final Path sources;
  private final Path stamp;
  private final Path lock;

  GeneratedSources(Path bundle) {
    this.bundle = bundle;
    this.sources = bundle.resolve(SOURCES);
    this.stamp = sources.resolve(".models");
    this.lock = sources.resolve(".lock");
  }

  /** Generates the code unless the models are those of the last time; returns whether it did. */
  boolean update() throws IOException {
    Files.createDirectories(sources);
    try (FileChannel channel = FileChannel.open(lock, CREATE, WRITE)) {
      channel.lock(); // ./kiln and ./build may both be here.
      List<Path> models = list(bundle.resolve("model"));
      String fingerprint = fingerprint(models);
      if (Files.exists(stamp) && Files.readString(stamp).equals(fingerprint)) {
        return false;
      }
      Files.deleteIfExists(stamp);
      generate(models);
      Files.writeString(stamp, fingerprint);
      return true;
    }
  }

  private String fingerprint(List<Path> models) throws IOException {
    StringBuilder text = new StringBuilder(ModelGenerator.version()).append('\n');
    for (Path model : models) {
      if (Files.isRegularFile(model)) {
        CRC32 checksum = new CRC32();
        checksum.update(Files.readAllBytes(model));
        text.append(bundle.relativize(model)).append(' ').append(checksum.getValue()).append('\n');
      }
    }
    return text.toString();
  }

  private void generate(List<Path> models) throws IOException {
    Path scratch = Files.createTempDirectory("emfgen");
    try {
      Path fresh = Files.createDirectory(scratch.resolve(SOURCES));
      ModelGenerator generator = new ModelGenerator(bundle, scratch);
      for (Path model : models) {
        if (model.toString().endsWith(".genmodel")) {
          generator.generate(model);
        }
      }
      deleteAllButThoseIn(fresh);
      copyChangesFrom(fresh);
    } finally {
      for (Path path : list(scratch)) {
        Files.delete(path);
      }
    }
  }

  private void deleteAllButThoseIn(Path fresh) throws IOException {
    for (Path path : list(sources)) {
      if (!path.equals(lock) && Files.notExists(fresh.resolve(sources.relativize(path)))) {
        Files.delete(path);
      }
    }
  }

  private void copyChangesFrom(Path fresh) throws IOException {
    for (Path from : list(fresh)) {
      Path to = sources.resolve(fresh.relativize(from));
      if (Files.isRegularFile(from) && (Files.notExists(to) || Files.mismatch(from, to) >= 0)) {
        Files.createDirectories(to.getParent());
        Files.write(to, Files.readAllBytes(from));
      }
    }
  }

  /** Returns a folder and all that it holds, each folder after its contents. */
  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.sorted(Comparator.reverseOrder()).toList();
    }
  }
}
