package dev.reduct.cli.request;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reduct.Reduct;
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
import java.util.List;

/** Where the program comes from: a file, standard input, {@code -e} or the jar. */
public record Input(String name, Opener opener) {
  public interface Opener {
    InputStream open() throws IOException;
  }

  public static Input of(Request request, InputStream standardInput) {
    String file = request.file().getOrNull();
    String text = request.get(Flags.TEXT).getOrNull();
    if (file != null && text != null) {
      throw new UsageException("give a file or -e, not both");
    }
    if (text != null) {
      return new Input("<text>", () -> new ByteArrayInputStream(text.getBytes(UTF_8)));
    }
    if (file == null) {
      throw new UsageException("give a file, or - for standard input, or -e TEXT");
    }
    if (request.namesShippedLanguage()) {
      byte[] definition =
          Diagnostics.orThrow(Reduct.shippedDefinition(file)).text().getBytes(UTF_8);
      return new Input(file, () -> new ByteArrayInputStream(definition));
    }
    return file.equals("-") ? new Input("<stdin>", () -> standardInput) : ofFile(file);
  }

  public static Input ofFile(String file) {
    return new Input(file, () -> Files.newInputStream(Path.of(file)));
  }

  /** Expands a leading {@code ~/}, for a name that the shell has not expanded. */
  public static String withHome(String file) {
    return file.startsWith("~/") ? System.getProperty("user.home") + file.substring(1) : file;
  }

  public Either<Diagnostics, Source> read() {
    try (InputStream stream = opener.open()) {
      return Source.read(name, stream);
    } catch (IOException | InvalidPathException e) {
      throw unreadable(name, e);
    }
  }

  /** Returns the lines of a text file in UTF-8, without a byte order mark. */
  public static List<String> linesOf(String file) {
    try {
      String text = new String(Files.readAllBytes(Path.of(file)), UTF_8);
      return text.replaceFirst("\\A\uFEFF", "").lines().toList();
    } catch (IOException | InvalidPathException e) {
      throw unreadable(file, e);
    }
  }

  private static UsageException unreadable(String file, Exception failure) {
    return new UsageException("cannot read " + file + ": " + reason(failure));
  }

  private static String reason(Exception failure) {
    return switch (failure) {
      case NoSuchFileException e -> "no such file";
      case AccessDeniedException e -> "permission denied";
      case FileSystemException e when e.getReason() != null -> e.getReason();
      case InvalidPathException e -> "the locale cannot spell that name; try LC_ALL=C.UTF-8";
      default -> String.valueOf(failure.getMessage());
    };
  }
}
