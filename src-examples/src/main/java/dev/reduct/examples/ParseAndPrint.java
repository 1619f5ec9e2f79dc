package dev.reduct.examples;

import static dev.reduct.dsl.Terms.lam;
import static dev.reduct.dsl.Terms.succ;
import static dev.reduct.dsl.Terms.term;
import static dev.reduct.dsl.Types.NAT;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.RunOptions;
import dev.reduct.core.Term;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Source;
import io.vavr.control.Either;

/** Reads terms and programs from text, and writes them back. */
public final class ParseAndPrint {
  private ParseAndPrint() {}

  public static void main(String[] arguments) {
    Calculus core = Reduct.core();

    // Equality ignores the names of bound variables.
    Either<Diagnostics, Term> parsed = core.parse("λn:Nat. succ n");
    System.out.println(parsed.contains(lam("x", NAT, x -> succ(x))));

    // A bad text is a value too.
    System.out.println(core.parse("lambda n:Nat.").getLeft().first().kind());

    // For a literal, `term` throws instead.
    Term twice = term("lambda f:Nat -> Nat. lambda x:Nat. f (f x)");
    System.out.println(core.printer().withUnicode().print(twice));
    core.printer().withWidth(30).print(twice).lines().forEach(System.out::println);

    core.parseProgram(Source.of("demo.f", "two = 2; succ two;"))
        .flatMap(program -> program.run(RunOptions.DEFAULT, System.out::println))
        .peekLeft(System.err::println);
  }
}
