package dev.reduct.choreography.internal.print;

import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.Spelling;
import dev.reduct.choreography.internal.Typing;
import dev.reduct.choreography.internal.Typing.Assumption;
import dev.reduct.print.Doc;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The form of a typing judgment. */
final class JudgmentWriter {
  private JudgmentWriter() {}

  static Doc form(Typing typing, Variables variables) {
    Role location = typing.location();
    Map<String, Integer> uses = new HashMap<>();
    List<Doc> context = new ArrayList<>();
    for (Assumption x : typing.context().reverse()) {
      if (location == null || location.equals(x.location())) {
        String owner = location == null && x.location() != null ? x.location() + "." : "";
        context.add(Doc.seq(owner, variables.assume(x.name(), spelling(x, uses)), ":", x.type()));
      }
    }
    String turnstile = context.isEmpty() ? "|- " : " |- ";
    return Doc.seq(Doc.separated(context, ", "), turnstile, typing.subject(), " : ", typing.type());
  }

  /** Each location has its own variables, so only those of one location must differ. */
  private static String spelling(Assumption x, Map<String, Integer> uses) {
    String hint = Spelling.nameLike(x.name().text());
    String stem = x.location() + "." + hint;
    while (true) {
      int earlier = uses.merge(stem, 1, Integer::sum) - 1;
      String primes = earlier > 3 ? "'" + earlier : "'".repeat(earlier);
      if (earlier == 0 || uses.putIfAbsent(stem + primes, 1) == null) {
        return hint + primes;
      }
    }
  }
}
