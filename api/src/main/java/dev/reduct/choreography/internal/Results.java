package dev.reduct.choreography.internal;

import dev.reduct.choreography.Amendment;
import dev.reduct.choreography.Behaviour;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.ChoreographyOutcome;
import dev.reduct.choreography.ChoreographyProgram;
import dev.reduct.choreography.ChoreographyType;
import dev.reduct.choreography.HostSignature;
import dev.reduct.choreography.MessageOrders;
import dev.reduct.choreography.Network;
import dev.reduct.choreography.Part;
import dev.reduct.choreography.Role;
import dev.reduct.source.Span;
import dev.reduct.transition.StateGraph;
import io.vavr.control.Option;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The classes behind what {@link ChoreographyCalculus} returns. */
public final class Results {
  private Results() {}

  public record Program(
      Choreography choreography,
      SortedSet<Role> locations,
      List<ChoreographyProgram.Definition> definitions)
      implements ChoreographyProgram {
    @Override
    public String toString() {
      return "main := " + choreography + ";";
    }
  }

  public record Definition(String name, ChoreographyType type)
      implements ChoreographyProgram.Definition {}

  public record Amended(Choreography choreography, List<Amendment.Repair> repairs)
      implements Amendment {}

  public record Repair(Option<Span> span, Role sender, SortedSet<Role> receivers)
      implements Amendment.Repair {
    @Override
    public String toString() {
      return sender
          + " tells "
          + receivers.stream().map(Role::name).collect(Collectors.joining(", "));
    }
  }

  public record Orders(
      long messageCount, BigInteger orderCount, StateGraph<MessageOrders.Stage> graph)
      implements MessageOrders {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Orders that
          && messageCount == that.messageCount
          && orderCount.equals(that.orderCount);
    }

    @Override
    public int hashCode() {
      return 31 * Long.hashCode(messageCount) + orderCount.hashCode();
    }

    @Override
    public String toString() {
      return "messages " + messageCount + " orders " + orderCount;
    }
  }

  /** A call that a location makes somewhere in a choreography. */
  public record HostUse(Role location, HostSignature signature, @Nullable Span span) {}

  /** A network, with where its choreography was written and the host functions that it needs. */
  public record Projected(
      SortedMap<Role, Behaviour> programs,
      ChoreographyType type,
      List<HostUse> hostUses,
      @Nullable Span span)
      implements Network {
    @Override
    public SortedSet<Role> locations() {
      return Locations.of(programs.keySet());
    }

    @Override
    public Behaviour at(Role location) {
      return programs.getOrDefault(location, Behaviour.Unit.of());
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Projected that
          && programs.equals(that.programs)
          && type.equals(that.type);
    }

    @Override
    public int hashCode() {
      return programs.hashCode();
    }

    @Override
    public String toString() {
      return programs.entrySet().stream()
          .map(it -> it.getKey() + " = " + it.getValue())
          .collect(Collectors.joining("\n"));
    }
  }

  /** A result. It keeps no entry for a location that holds, or has printed, nothing. */
  public record Ended(Map<Role, Part> values, Map<Role, String> outputs)
      implements ChoreographyOutcome {
    public Ended {
      values = new TreeMap<>(values);
      values.values().removeIf(Part.Unit.class::isInstance);
      outputs = new TreeMap<>(outputs);
      outputs.values().removeIf(String::isEmpty);
    }

    @Override
    public Part valueAt(Role location) {
      return values.getOrDefault(location, Part.Unit.of());
    }

    @Override
    public String outputAt(Role location) {
      return outputs.getOrDefault(location, "");
    }

    @Override
    public String toString() {
      return outputs.isEmpty() ? values.toString() : values + " after printing " + outputs;
    }
  }
}
