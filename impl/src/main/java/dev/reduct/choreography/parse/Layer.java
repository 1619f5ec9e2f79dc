package dev.reduct.choreography.parse;

import dev.reduct.choreography.LocalType;
import dev.reduct.choreography.Role;
import dev.reduct.choreography.internal.LocalNodes;
import dev.reduct.source.Span;
import java.util.List;

/** The forms that choreographies and local expressions both have, for sugar that serves both. */
interface Layer<T> {
  Layer<Raw> CHOREOGRAPHIES = new Choreographies();
  Layer<RawLocal> LOCALS = new Locals();

  /** Returns {@code l.e}, which in a local expression is {@code e}. */
  T at(Role l, RawLocal e, Span span);

  T variable(String name, Span span);

  /** Returns the value of a {@link RawType.Bare}. */
  T bare(Span span);

  T pair(T first, T second, Span span);

  T injection(boolean isLeft, T payload, Span span);

  T annotated(T phrase, RawType type, Span span);

  T let(RawPattern pattern, T subject, T body, Span span);

  T match(T subject, RawArm<T> first, RawArm<T> second, Span span);

  /** The layer of {@link Raw}. */
  final class Choreographies implements Layer<Raw> {
    @Override
    public Raw at(Role l, RawLocal e, Span span) {
      return new Raw.Done(l, e, span);
    }

    @Override
    public Raw variable(String name, Span span) {
      return new Raw.Var(name, span);
    }

    @Override
    public Raw bare(Span span) {
      return new Raw.Bare(span);
    }

    @Override
    public Raw pair(Raw first, Raw second, Span span) {
      return new Raw.Pair(first, second, span);
    }

    @Override
    public Raw injection(boolean isLeft, Raw payload, Span span) {
      return new Raw.Injection(isLeft, payload, span);
    }

    @Override
    public Raw annotated(Raw phrase, RawType type, Span span) {
      return new Raw.Annotated(phrase, type, span);
    }

    @Override
    public Raw let(RawPattern pattern, Raw subject, Raw body, Span span) {
      return new Raw.Let(List.of(new Statement.Value(pattern, subject)), body, span);
    }

    @Override
    public Raw match(Raw subject, RawArm<Raw> first, RawArm<Raw> second, Span span) {
      return new Raw.Match(subject, first, second, span);
    }
  }

  /** The layer of {@link RawLocal}. */
  final class Locals implements Layer<RawLocal> {
    @Override
    public RawLocal at(Role l, RawLocal e, Span span) {
      return e;
    }

    @Override
    public RawLocal variable(String name, Span span) {
      return new RawLocal.Var(name, span);
    }

    @Override
    public RawLocal bare(Span span) {
      return new RawLocal.Literal(new LocalNodes.UnitLitNode(span), LocalType.UNIT, span);
    }

    @Override
    public RawLocal pair(RawLocal first, RawLocal second, Span span) {
      return new RawLocal.Pair(first, second, span);
    }

    @Override
    public RawLocal injection(boolean isLeft, RawLocal payload, Span span) {
      return new RawLocal.Injection(isLeft, payload, span);
    }

    @Override
    public RawLocal annotated(RawLocal phrase, RawType type, Span span) {
      return new RawLocal.Annotated(phrase, type, span);
    }

    @Override
    public RawLocal let(RawPattern pattern, RawLocal subject, RawLocal body, Span span) {
      return new RawLocal.Let(pattern, subject, body, span);
    }

    @Override
    public RawLocal match(
        RawLocal subject, RawArm<RawLocal> first, RawArm<RawLocal> second, Span span) {
      return new RawLocal.Match(subject, first, second, span);
    }
  }
}
