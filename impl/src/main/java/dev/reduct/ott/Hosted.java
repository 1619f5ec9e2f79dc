package dev.reduct.ott;

import dev.reduct.binding.internal.Node;
import dev.reduct.language.Phrase;
import dev.reduct.rules.Primitive;
import dev.reduct.rules.Relation;
import dev.reduct.stack.UserCode;
import io.vavr.control.Option;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/** The meanings that Java gives. They wait until their arguments are known. */
final class Hosted {
  private Hosted() {}

  static Primitive formula(
      DefinedLanguage language, Relation relation, Predicate<List<Phrase>> meaning) {
    return new Primitive(
        List.of(),
        (solver, arguments) ->
            solver.whenGround(
                arguments,
                ground -> UserCode.call(() -> meaning.test(phrases(language, relation, ground)))));
  }

  static Primitive function(
      DefinedLanguage language, Relation relation, Function<List<Phrase>, Option<Phrase>> meaning) {
    int last = relation.sorts().size() - 1;
    return new Primitive(
        List.of(),
        (solver, arguments) ->
            solver.whenGround(
                Arrays.copyOf(arguments, last),
                ground -> {
                  Option<Phrase> result =
                      UserCode.call(() -> meaning.apply(phrases(language, relation, ground)));
                  return Objects.requireNonNull(
                          result, "return Option.none() for no result, not null")
                      .exists(
                          it -> solver.unify(arguments[last], checked(language.own(it), relation)));
                }));
  }

  private static Node checked(DefinedPhrase result, Relation relation) {
    if (!result.isPlain() || !relation.sorts().getLast().admits(result.node())) {
      throw new IllegalArgumentException(
          "the meaning of `%s` gave `%s`, which is no plain `%s`"
              .formatted(relation.form(), result, relation.sorts().getLast()));
    }
    return result.node();
  }

  private static List<Phrase> phrases(
      DefinedLanguage language, Relation relation, Node[] arguments) {
    return IntStream.range(0, arguments.length)
        .<Phrase>mapToObj(i -> language.phrase(arguments[i], relation.sorts().get(i)))
        .toList();
  }
}
