package dev.reduct.conformance.defined;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.language.Language;
import dev.reduct.language.Phrase;
import dev.reduct.source.Source;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The definitions that tests share. */
public final class Definitions {
  public static final String PCF_TEXT = read("../languages/pcf.ott");
  public static final String RICH_TEXT = read("src/test/resources/defined/rich.ott");
  public static final String LOOPS_TEXT = read("src/test/resources/defined/loops.ott");
  public static final List<String> PROBES =
      read("src/test/resources/defined/probes.terms").lines().skip(1).toList();
  public static final Language PCF = language(PCF_TEXT);
  public static final Language RICH = language(RICH_TEXT);

  private Definitions() {}

  public static Language language(String text) {
    return orThrow(Reduct.language(Source.of("test.ott", text)));
  }

  public static Phrase pcf(String text) {
    return orThrow(PCF.parse(text));
  }

  public static Phrase rich(String text) {
    return orThrow(RICH.parse(text));
  }

  private static String read(String file) {
    try {
      return Files.readString(Path.of(file));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
