package dev.reduct.core.engine.lazy;

import dev.reduct.binding.internal.BinderNode;
import dev.reduct.core.Term;
import dev.reduct.core.internal.AppNode;
import dev.reduct.core.internal.LamNode;
import dev.reduct.core.internal.VarNode;
import dev.reduct.meter.Meter;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Normalisation by evaluation for variables, lambdas and applications: Sestoft's lazy machine, and
 * a read-back that goes under binders. It gives what {@link Normaliser} gives, several times
 * faster.
 *
 * <p>Environments, the machine's stack and the arguments of a stuck variable are all lists of
 * cells. So a link that leaves the stack is not thrown away: it moves to one of the other two.
 */
final class PureNormaliser {
  /**
   * A term that is evaluated at most once. Its {@code code} is one of these:
   *
   * <ul>
   *   <li>an application or a lambda, under the environment {@code cells}
   *   <li>a {@link Head}, applied to the arguments {@code cells}, last first
   *   <li>null, while it is being evaluated. No pure term reaches itself, so such a cell is on top
   *       of the stack only to be updated, never as an argument.
   * </ul>
   */
  private static final class Cell {
    @Nullable Object code;
    Environment<Cell> cells;

    Cell(@Nullable Object code, Environment<Cell> cells) {
      this.code = code;
      this.cells = cells;
    }

    void become(@Nullable Object newCode, Environment<Cell> newCells) {
      code = newCode;
      cells = newCells;
    }
  }

  /** A variable without a value: a free one, or that of the binder under {@code level} others. */
  private record Head(@Nullable VarNode free, int level) {}

  private static final int FIRST_CAPACITY = 16;

  /** A link is far smaller than the frames of other engines, and so counts for less. */
  private static final int LINKS_PER_FRAME = 2;

  /** A link, with its cell. */
  private static final int BYTES_PER_LINK = 48;

  private static final int LINKS_PER_LOOK = 1 << 10;

  private static final int NEAR = 256;

  private static final VarNode[] NEAR_VARIABLES =
      IntStream.range(0, NEAR)
          .mapToObj(index -> VarNode.bound(index, null))
          .toArray(VarNode[]::new);

  @SuppressWarnings("NullAway") // The placeholder is never read.
  private static final Environment<Cell> NONE = new Environment<>(new Cell(null, null));

  /** The variables of the outermost binders. They are evaluated already, so no run changes them. */
  private static final Cell[] OUTER_VARIABLES =
      IntStream.range(0, NEAR).mapToObj(PureNormaliser::variableAt).toArray(Cell[]::new);

  private final Meter meter;
  private int stepsPaid;
  private int stepsLeft;
  private int pieces;
  private int mostHeight = LINKS_PER_LOOK;

  /**
   * What is left to do with the normal form at hand, next last: a lambda to put it under, a normal
   * form to apply to it, or a cell to apply it to.
   */
  private Object[] todo = new Object[FIRST_CAPACITY];

  private int todoCount;

  private PureNormaliser(Meter meter) {
    this.meter = meter;
  }

  /** Returns the normal form of {@code term}; null if the way there meets any other form. */
  static @Nullable Term normalForm(Term term, Meter meter) {
    return new PureNormaliser(meter).readBack(new Cell(term, NONE));
  }

  private @Nullable Term readBack(Cell root) {
    Cell cell = root;
    int depth = 0;
    while (true) {
      if (!evaluate(cell)) {
        return null;
      }
      if (cell.code instanceof LamNode) {
        Object body = cell.code;
        Environment<Cell> cells = cell.cells;
        while (body instanceof LamNode lam) {
          later(lam);
          cells = cells.with(depth < NEAR ? OUTER_VARIABLES[depth] : variableAt(depth));
          depth++;
          body = BinderNode.of(lam.body()).indexedNode();
        }
        cell = body instanceof VarNode variable ? lookUp(variable, cells) : new Cell(body, cells);
        continue;
      }
      for (Environment<Cell> spine = cell.cells; spine != NONE; spine = spine.rest()) {
        later(spine.first);
      }
      Term normal = variable((Head) Objects.requireNonNull(cell.code), depth);
      while (true) {
        if (todoCount == 0) {
          return normal;
        }
        Object next = todo[--todoCount];
        if (next instanceof Cell argument) {
          todo[todoCount++] = normal;
          cell = argument;
          break;
        }
        if (next instanceof LamNode lam) {
          normal = lambda(lam, normal);
          depth--;
        } else {
          normal = new AppNode(next instanceof AppNode app ? app : (VarNode) next, normal, null);
        }
      }
    }
  }

  /** Takes {@code cell} to a lambda or a stuck variable; false if it meets a foreign form. */
  private boolean evaluate(Cell cell) {
    Object code = cell.code;
    if (code instanceof LamNode || code instanceof Head) {
      return true;
    }
    Environment<Cell> cells = cell.cells;
    Environment<Cell> stack = NONE;
    int height = 0;
    int steps = stepsLeft;
    cell.cells = NONE;
    while (true) {
      while (code instanceof AppNode app) {
        stack = stack.with(delay(app.argument(), cells));
        height++;
        code = app.function();
      }
      if (height > mostHeight) {
        grow(height);
      }
      if (code instanceof VarNode variable) {
        Cell found = lookUp(variable, cells);
        code = found.code;
        cells = found.cells;
        if (code instanceof AppNode) {
          found.become(null, NONE);
          stack = stack.with(found);
          height++;
          continue;
        }
      }
      while (code instanceof LamNode lam && stack != NONE) {
        Environment<Cell> top = stack;
        stack = top.rest();
        height--;
        if (top.first.code == null) {
          top.first.become(lam, cells);
          continue;
        }
        if (steps-- == 0) {
          steps = moreSteps(height) - 1;
        }
        cells = top.movedOnto(cells);
        code = BinderNode.of(lam.body()).indexedNode();
      }
      if (!(code instanceof AppNode || code instanceof VarNode)) {
        break;
      }
    }
    stepsLeft = steps;
    cell.become(code, code instanceof Head ? withArguments(code, cells, stack) : cells);
    return code instanceof LamNode || code instanceof Head;
  }

  /** Empties the stack onto the arguments of a stuck variable. */
  private static Environment<Cell> withArguments(
      Object head, Environment<Cell> arguments, Environment<Cell> stack) {
    Environment<Cell> spine = arguments;
    Environment<Cell> top = stack;
    while (top != NONE) {
      Environment<Cell> below = top.rest();
      if (top.first.code == null) {
        top.first.become(head, spine);
      } else {
        spine = top.movedOnto(spine);
      }
      top = below;
    }
    return spine;
  }

  private static Cell delay(Term term, Environment<Cell> cells) {
    return term instanceof VarNode variable ? lookUp(variable, cells) : new Cell(term, cells);
  }

  private static Cell lookUp(VarNode variable, Environment<Cell> cells) {
    int index = variable.index();
    return index < 0 ? new Cell(new Head(variable, 0), NONE) : cells.get(index);
  }

  private int moreSteps(int height) {
    meter.checkStack(todoCount + (long) height / LINKS_PER_FRAME);
    int granted = meter.prepaySteps();
    meter.allocate(stepsPaid);
    stepsPaid = granted;
    return granted;
  }

  /** One step can push any number of arguments, so the stack is not left to the count of steps. */
  private void grow(int height) {
    meter.checkStack(todoCount + (long) height / LINKS_PER_FRAME);
    meter.occupy((long) BYTES_PER_LINK * (height + LINKS_PER_LOOK - mostHeight));
    mostHeight = height + LINKS_PER_LOOK;
  }

  private void later(Object work) {
    if (++pieces % Meter.STEPS_PER_POLL == 0) {
      meter.poll();
    }
    meter.allocate(1);
    meter.checkStack(todoCount + 1L);
    if (todoCount == todo.length) {
      todo = Arrays.copyOf(todo, 2 * todoCount);
    }
    todo[todoCount++] = work;
  }

  private static Cell variableAt(int level) {
    return new Cell(new Head(null, level), NONE);
  }

  private static VarNode variable(Head head, int depth) {
    if (head.free != null) {
      return head.free;
    }
    int index = depth - 1 - head.level;
    return index < NEAR_VARIABLES.length ? NEAR_VARIABLES[index] : VarNode.bound(index, null);
  }

  static Term lambda(LamNode like, Term body) {
    return new LamNode(
        like.annotationOrNull(),
        BinderNode.of(like.body()).around(body),
        like.isInferred(),
        like.spanOrNull());
  }
}
