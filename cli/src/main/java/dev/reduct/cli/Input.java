package dev.reduct.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import io.vavr.control.Either;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Where the program comes from: a file, standard input or {@code -e}. */
record Input(String name, Opener opener) {
  interface Opener {
    InputStream open() throws IOException;
  }

  static Input of(Request request, InputStream standardInput) {
    String file = request.file().getOrNull();
    String text = request.get(Flag.TEXT).getOrNull();
    if (file != null && text != null) {
      throw new UsageException("give a file or -e, not both");
    }
    if (text != null) {
      return new Input("<text>", () -> new ByteArrayInputStream(text.getBytes(UTF_8)));
    }
    if (file == null) {
      throw new UsageException("give a file, or - for standard input, or -e TEXT");
    }
    return file.equals("-") ? new Input("<stdin>", () -> standardInput) : ofFile(file);
  }

  static Input ofFile(String file) {
    return new Input(file, () -> Files.newInputStream(Path.of(file)));
  }

  /** Reads a leading {@code ~/} as a shell would, for a name that has passed through none. */
  static String withHome(String file) {
    return file.startsWith("~/") ? System.getProperty("user.home") + file.substring(1) : file;
  }

  Either<Diagnostics, Source> read() {
    try (InputStream stream = opener.open()) {
      return Source.read(name, stream);
    } catch (IOException | InvalidPathException e) {
      throw new UsageException("cannot read " + name + ": " + reason(e));
    }
  }

  static String reason(Exception failure) {
    return switch (failure) {
      case NoSuchFileException e -> "no such file";
      case AccessDeniedException e -> "permission denied";
      case FileSystemException e when e.getReason() != null -> e.getReason();
      case InvalidPathException e -> "the locale cannot spell that name; try LC_ALL=C.UTF-8";
      default -> String.valueOf(failure.getMessage());
    };
  }
}
