package dev.reduct.source;

import io.vavr.control.Either;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;

/**
 * Finds the source that an import names. The library reads no file but through one of these.
 *
 * <p>Later releases may add default methods.
 */
public interface Resolver {
  /**
   * Returns the source that {@code importer} calls {@code path}. Two sources with the same name
   * count as one file, which is read once.
   *
   * @throws IOException with the reason, if there is no such source; it becomes a diagnostic
   */
  Source resolve(Source importer, String path) throws IOException;

  /**
   * Returns the resolver that takes the importer's name for a file, and the path as relative to
   * that. It reads any regular file that the process may read, so it is not for strangers' text.
   */
  static Resolver files() {
    return (importer, path) -> {
      try {
        Path file = Path.of(importer.name()).resolveSibling(path);
        if (!Files.isRegularFile(file)) {
          throw new IOException("there is no file " + file.normalize());
        }
        // Dropping `..` changes the meaning of a path through a link.
        Path tidy = file.normalize();
        Path name = Files.exists(tidy) && Files.isSameFile(tidy, file) ? tidy : file.toRealPath();
        try (InputStream input = Files.newInputStream(file)) {
          Either<Diagnostics, Source> source = Source.read(name.toString(), input);
          return source.getOrElseThrow(why -> new IOException(why.first().message()));
        }
      } catch (InvalidPathException invalid) {
        throw new IOException("that is no path", invalid);
      }
    };
  }
}
