package dev.reduct.session.typing;

import dev.reduct.session.Channel;
import dev.reduct.session.SessionJudgment;
import dev.reduct.session.SessionJudgment.Typed;
import dev.reduct.source.internal.Rejection;
import dev.reduct.source.internal.Report;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** The typing of a configuration, given each object's view and the interface. */
public final class ConfigurationTyping {
  private ConfigurationTyping() {}

  /** Throws a {@link Rejection} unless the objects are a well-typed forest under the interface. */
  public static void check(
      ProgramChecker checker, List<SessionJudgment> objects, List<Typed> anInterface) {
    Map<Channel, SessionJudgment> unreached = new LinkedHashMap<>();
    for (SessionJudgment object : objects) {
      checker.derive(object);
      if (unreached.put(object.provides().channel(), object) != null) {
        throw illFormed("duplicate-name", object.provides().channel(), "has two providers");
      }
    }
    Set<Channel> provided = Set.copyOf(unreached.keySet());
    Deque<Typed> clients = new ArrayDeque<>(anInterface);
    while (!clients.isEmpty()) {
      Typed client = clients.remove();
      Channel channel = client.channel();
      SessionJudgment provider = unreached.remove(channel);
      if (provider == null) {
        throw provided.contains(channel)
            ? illFormed("reused-channel", channel, "has two clients")
            : illFormed("unbound", channel, "has no provider");
      }
      String subject = "the provider of " + TypeErrors.quoted(channel);
      checker.subtyping().require(subject, provider.provides().type(), client.type(), null);
      clients.addAll(provider.uses());
    }
    if (!unreached.isEmpty()) {
      Channel lost = unreached.keySet().iterator().next();
      throw illFormed("unused-channel", lost, "is not reached from the interface");
    }
  }

  private static Rejection illFormed(String kind, Channel channel, String fault) {
    return new Rejection(Report.of(kind, null, TypeErrors.quoted(channel) + " " + fault));
  }
}
