package dev.reduct.choreography.internal;

import dev.reduct.choreography.Communication;
import dev.reduct.choreography.MessageOrders;
import dev.reduct.choreography.Part;
import dev.reduct.choreography.Role;
import dev.reduct.transition.Transition;
import io.vavr.control.Option;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The class behind {@link MessageOrders.Stage}. */
public final class MessageStage implements MessageOrders.Stage {
  /** The messages that each location sends or receives, in its order. All stages share them. */
  private record Scripts(List<Role> locations, List<List<Communication>> messages) {}

  private final Scripts scripts;
  private final int[] passed;

  private MessageStage(Scripts scripts, int[] passed) {
    this.scripts = scripts;
    this.passed = passed;
  }

  /** Returns the stage at which none of {@code messages} has passed. */
  public static MessageOrders.Stage first(SortedMap<Role, List<Communication>> messages) {
    Scripts scripts = new Scripts(List.copyOf(messages.keySet()), List.copyOf(messages.values()));
    return new MessageStage(scripts, new int[messages.size()]);
  }

  /** Returns a step for each sender whose receiver is waiting for it. */
  public List<Transition<MessageOrders.Stage>> meetings() {
    List<Transition<MessageOrders.Stage>> meetings = new ArrayList<>();
    for (int p = 0; p < passed.length; p++) {
      Communication sent = next(p);
      if (sent == null || !sent.sender().equals(scripts.locations().get(p))) {
        continue;
      }
      int q = numberOf(sent.receiver());
      Communication awaited = next(q);
      if (awaited != null && awaited.sender().equals(sent.sender())) {
        int[] after = passed.clone();
        after[p]++;
        after[q]++;
        String rule = sent instanceof Communication.Selection ? "N-Choose" : "N-Send";
        meetings.add(new Transition<>(rule, new MessageStage(scripts, after)));
      }
    }
    return meetings;
  }

  @Override
  public int passedAt(Role location) {
    int l = numberOf(location);
    return l < 0 ? 0 : passed[l];
  }

  @Override
  public Option<Communication> nextAt(Role location) {
    int l = numberOf(location);
    return l < 0 ? Option.none() : Option.of(next(l));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof MessageStage that
        && Arrays.equals(passed, that.passed)
        && (scripts == that.scripts || scripts.equals(that.scripts));
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(passed);
  }

  @Override
  public String toString() {
    return scripts.locations().stream().map(this::line).collect(Collectors.joining("\n"));
  }

  private String line(Role l) {
    return nextAt(l)
        .fold(() -> l + ": done", it -> l + " " + (passedAt(l) + 1) + ": " + action(l, it));
  }

  private static String action(Role l, Communication message) {
    if (l.equals(message.receiver())) {
      return "wait for " + message.sender();
    }
    return switch (message) {
      case Communication.Value it -> "send " + Part.Data.of(it.value()) + " to " + it.receiver();
      case Communication.Selection it -> "choose " + it.label() + " for " + it.receiver();
    };
  }

  private @Nullable Communication next(int l) {
    List<Communication> script = scripts.messages().get(l);
    return passed[l] < script.size() ? script.get(passed[l]) : null;
  }

  private int numberOf(Role location) {
    return Collections.binarySearch(scripts.locations(), location);
  }
}
