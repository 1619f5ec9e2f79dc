package dev.reduct.core.rules.search;

import dev.reduct.core.Term;
import dev.reduct.core.rules.tree.Encoder;
import dev.reduct.core.rules.tree.Tree;
import dev.reduct.core.scope.Globals;
import io.vavr.control.Option;

/** The defined names of a calculus, as trees. */
public record Definitions(Globals globals, Encoder encoder) {
  public static Definitions none() {
    return new Definitions(Globals.NONE, new Encoder());
  }

  Option<Tree> typeOf(Term.Global name) {
    return Option.of(globals.find(name)).flatMap(it -> Option.of(it.type())).map(encoder::type);
  }

  Option<Tree> valueOf(Term.Global name) {
    return Option.of(globals.valueOf(name)).map(encoder::term);
  }
}
