package dev.reduct.ott.compile;

import dev.reduct.ott.grammar.BindSpecs;
import dev.reduct.ott.parse.Tree;
import dev.reduct.ott.parse.Tree.Applied;
import dev.reduct.ott.read.Declaration.Argument;
import dev.reduct.ott.read.Declaration.Directive;
import dev.reduct.signature.Binding;
import java.util.List;

/** {@code %! bind [[let x = t1 in t2]] x in t2} */
final class BindDirective {
  private static final String EXAMPLE = "bind [[\\x.t]] x in t";

  private BindDirective() {}

  static void apply(Directive directive, Quotations quotations, BindSpecs specs) {
    Tree quoted = quotations.first(directive, EXAMPLE);
    List<Argument> words = directive.arguments().subList(1, directive.arguments().size());
    int in = words.stream().map(Argument::word).toList().indexOf("in");
    if (!(quoted instanceof Applied form) || in < 1 || in == words.size() - 1) {
      throw Quotations.error(
          directive.keyword().place(),
          "expected a form, its variables, `in` and their scope, as in `%! " + EXAMPLE + "`");
    }
    for (Argument name : words.subList(0, in)) {
      for (Argument body : words.subList(in + 1, words.size())) {
        specs.bind(form.production(), siteOf(name, form), siteOf(body, form).part());
      }
    }
  }

  private static Binding.Site siteOf(Argument word, Applied form) {
    for (int part = 0; part < form.parts().size(); part++) {
      Tree tree = form.parts().get(part);
      List<Tree> candidates =
          tree instanceof Tree.Sequence list
                  && list.entries().size() == 1
                  && list.entries().getFirst() instanceof Tree.Spread spread
              ? spread.item().parts()
              : List.of(tree);
      for (int i = 0; i < candidates.size(); i++) {
        if (candidates.get(i) instanceof Tree.Variable it
            && it.place().text().equals(word.word())) {
          return new Binding.Site(part, i, null);
        }
      }
    }
    throw Quotations.error(
        word.place(),
        "`%s` is no part of `%s`".formatted(word.place().text(), form.place().text()));
  }
}
