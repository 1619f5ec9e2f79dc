package dev.reduct.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.core.Dialect;
import dev.reduct.core.Program;
import dev.reduct.core.RunOptions;
import dev.reduct.source.Diagnostics;
import dev.reduct.source.Resolver;
import dev.reduct.source.Source;
import io.vavr.control.Either;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;

class ImportTest {
  private static final Map<String, String> FILES =
      Map.of(
          "base", "N = Nat; one = 1;",
          "left", "import \"base\"; two = one + one;",
          "right", "import \"base\"; three : N = one + 2;",
          "ping", "import \"pong\";",
          "pong", "import \"ping\";",
          "broken", "x = 1;\ny = ;");
  private static final Resolver RESOLVER =
      (importer, path) -> {
        if (!FILES.containsKey(path)) {
          throw new IOException("no such file");
        }
        return Source.of(path, FILES.get(path));
      };

  @Test
  void fileIsReadOnceWhereItIsFirstImported() {
    assertThat(output("import \"left\"; import \"right\"; two + three;", RESOLVER))
        .containsExactly("N :: *", "one : Nat", "two : Nat", "three : N", "5 : Nat");
  }

  @Test
  void cycleIsAnError() {
    assertThat(parse("import \"ping\";", RESOLVER).getLeft().render())
        .contains("pong:1:8: error[import-cycle]", "ping imports pong imports ping");
  }

  @Test
  void errorIsPlacedInItsFileAndHasNoConsequences() {
    assertThat(parse("import \"broken\"; y;", RESOLVER).getLeft().render())
        .startsWith("broken:2:5: error[syntax]")
        .containsOnlyOnce("error[");
    assertThat(parse("import \"lost\"; y;", RESOLVER).getLeft().render())
        .startsWith("main:1:8: error[bad-import]")
        .containsOnlyOnce("error[");
  }

  @Test
  void withoutAResolverNoFileIsRead() {
    assertThat(
            Reduct.core().parseProgram(Source.of("main", "import \"pom.xml\";")).getLeft().render())
        .contains("the host has given no Resolver");
  }

  @Test
  void endlessChainIsStoppedAndResolvedOnTheCallersThread() {
    Set<Thread> threads = new HashSet<>();
    Resolver endless =
        (importer, path) -> {
          threads.add(Thread.currentThread());
          return Source.of(importer.name() + "'", "import \"next\";");
        };

    assertThat(parse("import \"next\";", endless).getLeft().first().kind()).isEqualTo("too-large");
    assertThat(threads).containsExactly(Thread.currentThread());
  }

  @Test
  void definedImportIsAFunction() {
    assertThat(output("import = lambda s:String. 0; import \"base\";", RESOLVER))
        .endsWith("0 : Nat");
  }

  private static Either<Diagnostics, Program> parse(String text, Resolver resolver) {
    return Reduct.core().parseProgram(Dialect.TAPL, Source.of("main", text), resolver);
  }

  private static List<String> output(String text, Resolver resolver) {
    List<String> lines = new ArrayList<>();
    Diagnostics.orThrow(
        parse(text, resolver).flatMap(it -> it.run(RunOptions.DEFAULT, lines::add)));
    return lines;
  }
}
