package dev.reduct.session.step;

import dev.reduct.display.Scene;
import dev.reduct.display.internal.Drawing;
import dev.reduct.display.internal.Marked;
import dev.reduct.display.internal.Pane;
import dev.reduct.display.internal.Pane.Row;
import dev.reduct.display.internal.Pane.Shape;
import dev.reduct.session.Channel;
import dev.reduct.session.SessionJudgment;
import dev.reduct.session.SessionState;
import dev.reduct.session.SessionStep;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Draws a configuration as the forest that it is: under each client, the providers that it uses.
 */
final class SessionScenes {
  private static final int MOST_PROVIDERS = 200;

  private record Pending(Channel channel, int depth) {}

  private SessionScenes() {}

  static Scene start(SessionState state) {
    return Drawing.start(state::toString, () -> panes(state, "", ""));
  }

  static Scene of(SessionStep step) {
    return Drawing.step(
        step.rule(),
        step,
        step.after()::toString,
        () -> panes(step.after(), step.rule(), step.toString()));
  }

  private static List<Pane> panes(SessionState state, String rule, String line) {
    return List.of(
        new Pane(Shape.TREE, "Providers and channels", providers(state)),
        Pane.caption(rule, line),
        Pane.of(Shape.TABLE, "Observed", Marked.plain(state.observation().toString())));
  }

  private static List<Row> providers(SessionState state) {
    Map<Channel, SessionJudgment> providers = new HashMap<>();
    state.objects().forEach(object -> providers.put(object.provides().channel(), object));
    List<Row> rows = new ArrayList<>(List.of(Row.of("observer", "")));
    Deque<Pending> pending = new ArrayDeque<>();
    state.observed().forEach(root -> pending.add(new Pending(root.channel(), 1)));
    while (!pending.isEmpty() && rows.size() <= MOST_PROVIDERS) {
      Pending next = pending.pop();
      SessionJudgment provider = providers.remove(next.channel());
      if (provider != null) {
        String label = next.channel() + " : " + provider.provides().type();
        rows.add(Row.process(next.depth(), label, provider.process()));
        for (SessionJudgment.Typed used : provider.uses().reversed()) {
          pending.push(new Pending(used.channel(), next.depth() + 1));
        }
      }
    }
    if (!providers.isEmpty()) {
      rows.add(Row.of("", "… " + providers.size() + " more"));
    }
    return rows;
  }
}
