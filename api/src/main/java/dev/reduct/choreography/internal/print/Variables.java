package dev.reduct.choreography.internal.print;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Variable;
import dev.reduct.binding.internal.Node;
import dev.reduct.choreography.internal.RecursionNode;
import dev.reduct.choreography.internal.Spelling;
import dev.reduct.print.Doc;
import dev.reduct.print.internal.Sketch;
import dev.reduct.print.internal.Symbol;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** The variables of one text. One that nothing uses is written {@code _}. */
final class Variables {
  private final Usage usage = new Usage();
  private final Map<Name<?>, String> assumed = new HashMap<>();

  /** Writes a variable of a judgment's context as {@code spelling}, wherever it is used. */
  Doc assume(Name<?> name, String spelling) {
    assumed.put(name, spelling);
    return Sketch.constant(spelling);
  }

  Doc use(Variable<?> variable) {
    String spelling = ((Node) variable).isLocallyClosed() ? assumed.get(variable.name()) : null;
    return spelling == null ? Sketch.variable(variable) : Sketch.constant(spelling);
  }

  boolean isUsed(Binder<?, ?> binder) {
    return usage.isUsed(binder);
  }

  /** Returns the variable of a binder, then {@code between}, then its body. */
  Doc binder(Binder<?, ?> binder, Object between) {
    Symbol x = isUsed(binder) ? Symbol.like(Spelling.nameLike(binder.hint())) : Symbol.fixed("_");
    return Sketch.binder(x, between, binder);
  }

  /** Returns the body of a binder whose variable is not used. */
  static Doc ignoring(Binder<?, ?> binder) {
    return Sketch.under(Symbol.fixed("_"), binder);
  }

  /** Returns the definitions of a {@code let rec}, and then {@code in} and its body. */
  static Doc recursion(
      RecursionNode<?> letRec, String separator, BiFunction<Symbol, Object, Doc> definition) {
    List<Symbol> names = Symbol.distinct(letRec.hints(), Spelling::nameLike);
    Iterator<?> functions = letRec.indexedFunctions().iterator();
    Doc definitions = Doc.separated(names, separator, f -> definition.apply(f, functions.next()));
    return new Sketch.Scope(names, Doc.seq(definitions, " in ", letRec.indexedBody()));
  }
}
