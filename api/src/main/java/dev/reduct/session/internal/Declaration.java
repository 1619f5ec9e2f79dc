package dev.reduct.session.internal;

import dev.reduct.binding.MultiBinder;
import dev.reduct.binding.Name;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.DataSort;
import dev.reduct.session.Proc;
import dev.reduct.session.SessionJudgment.Typed;
import dev.reduct.session.SessionType;
import dev.reduct.source.Span;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One declaration of a program. Its parameters are written names, free in its parts.
 *
 * <p>Compare two by their {@link #meaning}.
 */
public sealed interface Declaration {
  /** Returns the place of its head; none if it was built in Java. */
  @Nullable Span span();

  /** Returns its types and its body, in written order. */
  List<Object> parts();

  /** Returns what is left of it without its place and the names of its parameters. */
  List<Object> meaning();

  /** {@code type t[a]... = A}. */
  record TypeDef(
      String name, List<Name<SessionType>> parameters, SessionType body, @Nullable Span span)
      implements Declaration {
    @Override
    public List<Object> parts() {
      return List.of(body);
    }

    @Override
    public List<Object> meaning() {
      return List.of("type", name, MultiBinderNode.closing(parameters, body));
    }
  }

  /** {@code eqtype A = B}, or {@code eqtype A <= B}. */
  record Eqtype(SessionType left, boolean bothWays, SessionType right, @Nullable Span span)
      implements Declaration {
    @Override
    public List<Object> parts() {
      return List.of(left, right);
    }

    @Override
    public List<Object> meaning() {
      return List.of("eqtype", left, bothWays, right);
    }
  }

  /** The names that a {@code decl} or a {@code proc} gives to the parameters. */
  record Parameters(
      List<Name<SessionType>> types,
      List<Name<DataExpr>> values,
      List<Name<Channel>> used,
      Name<Channel> provided) {
    /** Returns the channels, the provided one last. */
    public List<Name<Channel>> channels() {
      return Stream.concat(used.stream(), Stream.of(provided)).toList();
    }

    /** Pairs each used channel with its type. */
    public List<Typed> usedAt(List<SessionType> channelTypes) {
      return IntStream.range(0, used.size())
          .mapToObj(i -> new Typed(ChannelNode.free(used.get(i)), channelTypes.get(i)))
          .toList();
    }
  }

  /** <code>decl f[a]...{n : S}... : (y : A)... |- (x : C)</code>. */
  record Decl(
      String name,
      Parameters parameters,
      List<DataSort> sorts,
      List<SessionType> uses,
      SessionType provides,
      @Nullable Span span)
      implements Declaration {
    @Override
    public List<Object> parts() {
      return Stream.<Object>concat(uses.stream(), Stream.of(provides)).toList();
    }

    @Override
    public List<Object> meaning() {
      List<?> types =
          parts().stream().map(type -> MultiBinderNode.closing(parameters.types(), type)).toList();
      return List.of("decl", name, sorts, types);
    }
  }

  /** <code>proc x &lt;- f[a]...{n}... y... = P</code>. */
  record ProcBody(String name, Parameters parameters, Proc body, @Nullable Span span)
      implements Declaration {
    @Override
    public List<Object> parts() {
      return List.of(body);
    }

    @Override
    public List<Object> meaning() {
      return List.of("proc", name, closed());
    }

    /** Returns the body under the types, the values and the {@link Parameters#channels}. */
    public MultiBinder<SessionType, MultiBinder<DataExpr, MultiBinder<Channel, Proc>>> closed() {
      MultiBinder<Channel, Proc> channels = MultiBinderNode.closing(parameters.channels(), body);
      return MultiBinderNode.closing(
          parameters.types(), MultiBinderNode.closing(parameters.values(), channels));
    }
  }

  /** {@code exec f}. */
  record Exec(String name, @Nullable Span span) implements Declaration {
    @Override
    public List<Object> parts() {
      return List.of();
    }

    @Override
    public List<Object> meaning() {
      return List.of("exec", name);
    }
  }
}
