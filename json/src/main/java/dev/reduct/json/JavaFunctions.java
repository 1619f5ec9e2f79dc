package dev.reduct.json;

import dev.reduct.binding.Name;
import dev.reduct.core.Calculus;
import dev.reduct.core.Outcome;
import dev.reduct.core.Term;
import dev.reduct.core.Type;
import dev.reduct.core.internal.HostNode;
import io.vavr.control.Option;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Stores the Java function of a host call as the name under which a calculus defines it. */
final class JavaFunctions {
  static final String CASE = "Term.JavaFunction";

  private final @Nullable Calculus calculus;
  private final Map<String, Option<HostNode>> defined = new HashMap<>();
  private final Form form =
      new Form.Compound(
          new Form.Members(
              CASE,
              true,
              List.of("name", "type"),
              List.of(Shape.of(String.class), Shape.of(Type.class))),
          it -> split((HostNode) it),
          parts -> join((String) parts.getFirst(), (Type) parts.getLast()));

  JavaFunctions(@Nullable Calculus calculus) {
    this.calculus = calculus;
  }

  Form form() {
    return form;
  }

  private List<?> split(HostNode function) {
    if (!definitionOf(function.value()).contains(function)) {
      throw new Fault(
          described(function.value()) + " is a closure, or another than the calculus defines");
    }
    return List.of(function.value(), function.host().type());
  }

  private HostNode join(String name, Type type) {
    HostNode function =
        definitionOf(name)
            .getOrElseThrow(() -> new Fault(described(name) + " is not defined in the calculus"));
    if (!function.host().type().equals(type)) {
      throw new Fault(described(name) + " now has the type " + function.host().type());
    }
    return function;
  }

  private Option<HostNode> definitionOf(String name) {
    if (calculus == null) {
      throw new Fault(
          described(name) + " needs the calculus that defines it: pass that to `withFunctionsOf`");
    }
    return defined.computeIfAbsent(name, it -> lookUp(calculus, it));
  }

  private static Option<HostNode> lookUp(Calculus calculus, String name) {
    Outcome outcome = calculus.evaluator().evaluate(Term.Var.of(Name.of(Term.class, name)));
    return outcome instanceof Outcome.Returned returned
            && returned.value() instanceof Term.Lam lambda
            && lambda.body().open().body() instanceof Term.Prim call
            && call.left() instanceof HostNode function
            && function.value().equals(name)
        ? Option.some(function)
        : Option.none();
  }

  private static String described(String name) {
    return "the Java function " + Fault.quoted(name);
  }
}
