package dev.reduct.cell.reduce;

import dev.reduct.cell.CellProc;
import dev.reduct.cell.canonical.Components;
import dev.reduct.cell.internal.AddressNode;
import dev.reduct.cell.internal.AppNode;
import dev.reduct.cell.internal.BinaryNode;
import dev.reduct.cell.internal.IfNode;
import dev.reduct.cell.internal.ParallelNode;
import dev.reduct.cell.internal.TupleNode;
import dev.reduct.cell.internal.UnaryNode;
import dev.reduct.cell.internal.VarNode;
import dev.reduct.meter.Footprint;
import dev.reduct.meter.Meter;
import dev.reduct.source.Span;
import dev.reduct.source.internal.PlacedNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The evaluation of one active term, a step at a time. It keeps the path to the next redex, so a
 * step does not cost the depth of the term.
 */
public final class Evaluation {
  /** A term whose part at {@code hole} is being evaluated. The parts to its right are values. */
  private static final class Frame {
    final CellProc term;
    final CellProc[] parts;
    final @Nullable Frame outer;
    final int depth;
    int hole;

    Frame(CellProc term, CellProc[] parts, int hole, @Nullable Frame outer) {
      this.term = term;
      this.parts = parts;
      this.hole = hole;
      this.outer = outer;
      this.depth = outer == null ? 1 : outer.depth + 1;
    }
  }

  private CellProc focus;
  private @Nullable Frame frame;

  /** The parts allocated for frames and tuples that no footprint has counted yet. */
  private long uncounted;

  public Evaluation(CellProc term) {
    this.focus = term;
    refocus();
  }

  /** Tells whether the term has become a value, a message or another process. */
  public boolean isFinished() {
    return frame == null && !isExpression(focus);
  }

  /** Returns the whole term as it stands. */
  public CellProc term() {
    CellProc term = focus;
    for (Frame next = frame; next != null; next = next.outer) {
      CellProc[] parts = next.parts.clone();
      parts[next.hole] = term;
      term = withParts(next.term, parts);
    }
    return term;
  }

  /** Takes the next step, or throws a {@code Rejection} or {@code LimitReached} and stays as is. */
  public Rule step(Meter meter, Footprint footprint) {
    Contraction contraction = contract(meter, footprint);
    meter.checkStack(frame == null ? 0 : frame.depth);
    meter.step();
    focus = contraction.result();
    refocus();
    return contraction.rule();
  }

  /** Counts what the search for redexes has made since the last time. */
  public void countFrames(Footprint footprint) {
    long parts = uncounted;
    uncounted = 0;
    footprint.addParts(parts);
  }

  private record Contraction(Rule rule, CellProc result) {}

  private Contraction contract(Meter meter, Footprint footprint) {
    if (frame != null && !isExpression(focus)) {
      throw RunErrors.processAsValue(frame.term, focus);
    }
    return switch (focus) {
      case CellProc.App apply -> beta(apply, footprint);
      case CellProc.If test -> branch(test);
      case CellProc.Binary binary -> new Contraction(Rule.PRIM, Primitives.apply(binary, meter));
      case CellProc.Unary unary -> new Contraction(Rule.PRIM, Primitives.apply(unary, meter));
      case CellProc.Address address ->
          throw RunErrors.wrongOperand(address, address.target(), "a name");
      default -> throw RunErrors.freeVariable(focus);
    };
  }

  //  (λp. P) V ⟶ P[V/p]       Beta
  private static Contraction beta(CellProc.App apply, Footprint footprint) {
    if (!(apply.function() instanceof CellProc.Lam lambda)) {
      throw RunErrors.wrongOperand(apply, apply.function(), "a function, a name or an address");
    }
    List<CellProc> values = new ArrayList<>(lambda.body().arity());
    if (!Matching.match(lambda.pattern(), apply.argument(), values)) {
      throw RunErrors.misfit(apply, lambda.pattern());
    }
    footprint.addCopy(lambda.body());
    return new Contraction(Rule.BETA, lambda.body().instantiate(values));
  }

  //  if true then P else Q ⟶ P        If-Then
  //  if false then P else Q ⟶ Q       If-Else
  private static Contraction branch(CellProc.If test) {
    return Primitives.truth(test.condition(), test)
        ? new Contraction(Rule.IF_THEN, test.thenBranch())
        : new Contraction(Rule.IF_ELSE, test.elseBranch());
  }

  /** Moves to the rightmost innermost term that is no value, or to the root. */
  private void refocus() {
    while (true) {
      if (frame != null && focus instanceof ParallelNode) {
        focus = withoutNils(focus);
      }
      if (!focus.isValue()) {
        CellProc[] parts = evaluatedParts(focus);
        int hole = lastUnevaluated(parts, parts.length);
        if (hole < 0) {
          return;
        }
        frame = new Frame(focus, parts, hole, frame);
        uncounted += parts.length;
        focus = parts[hole];
      } else if (frame == null) {
        return;
      } else {
        fillHole(frame);
      }
    }
  }

  private void fillHole(Frame innermost) {
    innermost.parts[innermost.hole] = focus;
    innermost.hole = lastUnevaluated(innermost.parts, innermost.hole);
    if (innermost.hole >= 0) {
      focus = innermost.parts[innermost.hole];
    } else {
      focus = withParts(innermost.term, innermost.parts);
      frame = innermost.outer;
      uncounted -= isExpression(focus) ? innermost.parts.length : 0;
    }
  }

  // `nil | P` is P wherever it stands, so also as an operand.
  private static CellProc withoutNils(CellProc composition) {
    return Objects.requireNonNullElse(Components.only(composition), composition);
  }

  private static boolean isExpression(CellProc term) {
    return !term.isValue()
        && (term instanceof AppNode
            ? !Message.is(term)
            : term instanceof BinaryNode
                || term instanceof IfNode
                || term instanceof UnaryNode
                || term instanceof TupleNode
                || term instanceof AddressNode
                || term instanceof VarNode);
  }

  private static int lastUnevaluated(CellProc[] parts, int before) {
    int position = before - 1;
    while (position >= 0 && parts[position].isValue()) {
      position--;
    }
    return position;
  }

  private static CellProc[] evaluatedParts(CellProc term) {
    return switch (term) {
      case AppNode apply -> new CellProc[] {apply.function(), apply.argument()};
      case BinaryNode binary -> new CellProc[] {binary.left(), binary.right()};
      case IfNode test -> new CellProc[] {test.condition()};
      case UnaryNode unary -> new CellProc[] {unary.operand()};
      case TupleNode tuple -> tuple.items().toArray(CellProc[]::new);
      default -> new CellProc[0];
    };
  }

  private static CellProc withParts(CellProc term, CellProc[] parts) {
    Span span = PlacedNode.spanOf(term);
    return switch (term) {
      case AppNode apply -> new AppNode(parts[0], parts[1], span);
      case BinaryNode binary -> new BinaryNode(binary.operator(), parts[0], parts[1], span);
      case IfNode test -> new IfNode(parts[0], test.thenBranch(), test.elseBranch(), span);
      case UnaryNode unary -> new UnaryNode(unary.operator(), parts[0], span);
      default -> new TupleNode(List.of(parts), span);
    };
  }
}
