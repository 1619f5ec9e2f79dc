package dev.reduct.choreography.project;

import static dev.reduct.source.internal.PlacedNode.spanOf;

import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.typing.TypeErrors;
import dev.reduct.choreography.typing.Typed;
import dev.reduct.source.internal.Report;
import dev.reduct.source.internal.Suggestions;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;

/** Why a choreography has no projection. */
final class ProjectionErrors {
  private ProjectionErrors() {}

  static Report cannotKnow(Role l, Typed choice) {
    String keyword = choice.term() instanceof Choreography.If ? "if" : "match";
    String message =
        "%s acts differently in the branches of this `%s`, but cannot know which is taken"
            .formatted(l, keyword);
    Report report = Report.of("knowledge-of-choice", spanOf(choice.term()), message);
    return TypeErrors.about(choice.term(), advised(report, l, choice)).report();
  }

  private static Report advised(Report report, Role l, Typed choice) {
    SortedSet<Role> deciders = choice.part(0).type().locations();
    if (deciders.isEmpty()) {
      return report.withNote("no location holds the tag of its subject, so none can tell " + l);
    }
    Role p = deciders.getFirst();
    String cure =
        "start one branch with `%s[L] ~> %s;` and the other with `%1$s[R] ~> %2$s;`"
            .formatted(p, l);
    return report
        .withLabel(p + " decides here")
        .withHelp(
            Suggestions.nearest(l.toString(), toldIn(choice))
                .map(told -> "a branch tells `%s`; did you mean `%s`?".formatted(told, l))
                .getOrElse(cure));
  }

  /** Returns the receivers of the selections that start a branch. */
  private static List<String> toldIn(Typed choice) {
    List<String> told = new ArrayList<>();
    for (Typed branch : choice.parts().subList(1, 3)) {
      for (Typed c = branch; c.term() instanceof Choreography.Sync sync; c = c.part(0)) {
        told.add(sync.receiver().toString());
      }
    }
    return told;
  }
}
