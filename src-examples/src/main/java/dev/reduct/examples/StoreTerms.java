package dev.reduct.examples;

import static dev.reduct.dsl.Terms.term;
import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Codec;
import dev.reduct.core.Term;
import dev.reduct.json.JsonFormat;
import dev.reduct.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Checks a term once, stores it in the file that the argument names, and runs what it loads. */
public final class StoreTerms {
  private static final JsonFormat<Term> TERMS = JsonFormat.of(Term.class);

  private StoreTerms() {}

  public static void main(String[] arguments) throws IOException {
    Calculus core = Reduct.core();
    Path file = Path.of(arguments[0]);

    // The checker has inserted a type argument, which the file keeps.
    Term checked = orThrow(core.check(term("(lambda X. lambda y:X. y) 0"))).term();
    Files.writeString(file, TERMS.write(checked));

    Term loaded = load(file);
    System.out.println(loaded.equals(checked));
    System.out.println(orThrow(core.toJava(loaded, Codec.LONG)));

    // A damaged file gives a diagnostic with its place.
    Source damaged = Source.of("damaged.json", Files.readString(file).replace("NAT", "NUT"));
    System.out.println(TERMS.read(damaged).getLeft().render());
  }

  private static Term load(Path file) throws IOException {
    try (InputStream input = Files.newInputStream(file)) {
      return orThrow(Source.read(file.toString(), input).flatMap(TERMS::read));
    }
  }
}
