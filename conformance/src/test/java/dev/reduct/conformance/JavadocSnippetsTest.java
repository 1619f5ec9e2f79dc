package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;

/**
 * The Java snippets of the exported Javadoc run. A comment after an expression is how its value
 * starts to print, and an assertion that is marked {@code fails} does.
 */
@EnabledIfSystemProperty(named = "reduct.slow", matches = "true")
class JavadocSnippetsTest {
  private static final Pattern SNIPPET =
      Pattern.compile("(?ms)\\{@snippet :\n(.*?)^ *\\* }\n(?! *\\* }$)");

  /** What snippets use without declaring it. One that declares such a name hides this one. */
  private static final String GIVEN =
      """
      Calculus core = Reduct.core();
      Language pcf = dev.reduct.conformance.defined.Definitions.PCF;
      Term counter = term("!(ref 1)"), n = nat(3), option = tag("none", unit());
      Term.Lam lam = (Term.Lam) term("lambda x:Nat. x");
      Term transform(Term term) { return term; }
      Program program = core.parseProgram(Source.of("a.f", "1;")).get();
      java.io.PrintWriter writer = new java.io.PrintWriter(java.io.Writer.nullWriter());
      SessionType bin = protocol("bin", self -> internalChoice("b0", self, "b1", self, "e", END));
      ProcDef zero = process("zero").provides("z", bin).as((self, z) -> z.send("e", z.close()));
      ProcDef succ = process("succ").uses("x", bin).provides("y", bin).as((self, x, y) -> x.branch(
          on("b0", y.send("b1", y.forward(x))),
          on("b1", y.send("b0", y.call(self, x))),
          on("e", y.send("b1", y.send("e", x.await(y.close()))))));
      SessionSystem system = Reduct.sessions().check(succ).get();
      Channel x = Channel.SYNTAX.variable(Name.of(Channel.class, "x"));
      Channel z = Channel.SYNTAX.variable(Name.of(Channel.class, "z"));
      CellProc process = INERT;
      CellProc.Ref a = nameOf("a"), out = nameOf("out");
      Map<String, Long> prices = Map.of();
      ChoreographyCalculus pirouette = Reduct.choreographies();
      Network network = pirouette.project(choreography("Seller.80 ~> Buyer")).get();
      Role seller = role("Seller");
      """;

  @Test
  void snippetsRunAndGiveWhatTheirCommentsSay() throws IOException {
    List<String> snippets = new ArrayList<>();
    for (Path source : JavadocTest.exportedSources()) {
      SNIPPET
          .matcher(Files.readString(source))
          .results()
          .forEach(it -> snippets.add(checked(it.group(1))));
    }

    assertThat(snippets).anyMatch(it -> it.contains("assertThatThrownBy"));
    assertThat(Snippets.faultsIn(GIVEN + String.join("\n", snippets))).isEmpty();
  }

  private static String checked(String comment) {
    String code =
        comment
            .replaceAll("(?m)^ *\\* ?(import .*)?", "")
            .replaceAll(
                "(?m)^(assertThat.*); +// fails.*",
                "assertThatThrownBy(() -> $1).isInstanceOf(AssertionError.class);")
            .replaceAll(
                "(?m)^(\\S.*[^;\\s]) +// (.*)",
                "assertThat(\"\" + $1).startsWith(\"\"\"\n$2\"\"\");");
    boolean declares = code.startsWith("sealed ") || code.startsWith("static ");
    return declares ? "interface Snippet {\n" + code + "}" : "{\n" + code + ";}";
  }
}
