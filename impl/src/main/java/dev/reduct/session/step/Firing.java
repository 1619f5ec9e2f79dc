package dev.reduct.session.step;

import dev.reduct.display.Scene;
import dev.reduct.session.Channel;
import dev.reduct.session.SessionStep;
import java.util.List;
import java.util.StringJoiner;

/**
 * The class behind {@link SessionStep}.
 *
 * @param details what a trace shows after the rule and the channel
 */
record Firing(String rule, Channel channel, List<?> details, Configuration after)
    implements SessionStep {
  @Override
  public Scene scene() {
    return SessionScenes.of(this);
  }

  @Override
  public String toString() {
    StringJoiner line = new StringJoiner(" ").add(rule).add(channel.toString());
    details.forEach(detail -> line.add(detail.toString()));
    return line.toString();
  }
}
