package dev.reduct.core.engine.code;

import static dev.reduct.core.engine.code.Instruction.NO_TARGET;

import dev.reduct.stack.Depth;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns the statements of one function into instructions, back to front. */
public final class Assembler {
  /** The instructions of each statement: its first, and the one that waits in its frame, if any. */
  public record Listing(Map<Statement, Instruction> starts, Map<Statement, Instruction> sites) {}

  /**
   * Where a value goes: into a slot before the next instruction or, if there is none, to the
   * caller.
   */
  private record Destination(int target, @Nullable Instruction next) {
    static final Destination CALLER = new Destination(NO_TARGET, null);
  }

  private static final Instruction RETURN = Instruction.last(Instruction.RETURN);

  private final Lambda self;
  private final int slots;
  private final @Nullable Listing listing;
  private final BoxTally tally;
  private final ExpressionAssembler expressions;
  private final Depth depth;

  private Assembler(Lambda self, int slots, @Nullable Listing listing, Depth depth) {
    this.self = self;
    this.slots = slots;
    this.listing = listing;
    this.tally = new BoxTally(self.arity(), slots);
    this.expressions = new ExpressionAssembler(slots, tally);
    this.depth = depth;
  }

  /** Assembles the body of {@code self}. */
  public static Lambda.Body body(Lambda self, Statement statement, int slots, Depth depth) {
    return new Assembler(self, slots, null, depth).body(statement);
  }

  /** Assembles a lambda again, for compiled code that must say where the interpreter goes on. */
  public static Listing listing(Lambda lambda) {
    Listing listing = new Listing(new IdentityHashMap<>(), new IdentityHashMap<>());
    new Assembler(lambda, lambda.body().slots(), listing, new Depth())
        .body(lambda.body().statement());
    return listing;
  }

  private Lambda.Body body(Statement statement) {
    Instruction start = assemble(statement, Destination.CALLER);
    int frameBytes = tally.finish(expressions.size());
    return new Lambda.Body(
        statement, slots, start, expressions.size(), expressions.length(), frameBytes);
  }

  private Instruction assemble(Statement statement, Destination destination) {
    return assemble(statement, destination, tally.newPart());
  }

  private Instruction assemble(Statement statement, Destination destination, BoxTally.Point point) {
    BoxTally.Point outer = tally.enter(point);
    Instruction start = depth.descend(() -> instructions(statement, destination));
    tally.leaveFor(outer);
    if (listing != null) {
      listing.starts().put(statement, start);
    }
    return start;
  }

  private Instruction instructions(Statement statement, Destination destination) {
    Instruction next = destination.next();
    return switch (statement) {
      case Statement.Return exit when next != null ->
          expressions.into(exit.value(), destination.target(), next, slots);
      case Statement.Return exit -> last(Instruction.RETURN, exit);
      case Statement.Let let ->
          expressions.into(
              let.value(),
              isOnlyDone(let.value()) ? NO_TARGET : let.slot(),
              assemble(let.rest(), destination),
              slots);
      case Statement.If branch ->
          expressions.test(
              branch.condition(),
              assemble(branch.then(), destination),
              assemble(branch.otherwise(), destination),
              slots);
      case Statement.Bind bind -> {
        BoxTally.Point first = tally.newPart();
        yield assemble(bind.first(), after(bind, destination, first), first);
      }
      case Statement.Call call when next == null && callsItself(call) -> repeat(call.arguments());
      case Statement.Call call ->
          expressions.using(
              Parts.expressionsIn(call),
              1,
              slots,
              row ->
                  site(
                      call,
                      Instruction.call(
                          row,
                          call.signature(),
                          frameFor(destination),
                          destination.target(),
                          next)));
      case Statement.Try attempt -> site(attempt, attempt(attempt, destination));
      case Statement.Raise raise ->
          last(raise.number() == null ? Instruction.FAIL : Instruction.RAISE, raise);
      case Statement.Halt halt -> last(Instruction.HALT, halt);
    };
  }

  /** Tells whether a step is there for its check or its effect, so that no code reads its slot. */
  private static boolean isOnlyDone(Expression step) {
    return switch (step) {
      case Expression.Unary it ->
          it.operation() == UnaryOperation.IS_UNIT || it.operation() == UnaryOperation.IS_FOLD;
      case Expression.Binary it -> it.operation() == BinaryOperation.ASSIGN;
      default -> false;
    };
  }

  /** In {@code succ (f x)} the frame keeps no locals, so a deep recursion holds less memory. */
  private Destination after(Statement.Bind bind, Destination destination, BoxTally.Point first) {
    Instruction rest = assemble(bind.rest(), destination, tally.newPartAfter(first));
    Instruction light =
        destination.next() == null
                && bind.first() instanceof Statement.Call
                && bind.rest() instanceof Statement.Return(Expression value)
            ? ExpressionAssembler.withoutLocals(value, bind.slot(), RETURN)
            : null;
    return light == null
        ? new Destination(bind.slot(), rest)
        : new Destination(Instruction.NO_LOCALS, light);
  }

  private FrameSize frameFor(Destination destination) {
    tally.holdsAnything(destination.target());
    return tally.frame();
  }

  private Instruction last(int opcode, Statement statement) {
    return using(statement, operands -> Instruction.last(opcode, operands));
  }

  private Instruction using(Statement statement, Function<Operand[], Instruction> user) {
    return expressions.using(
        Parts.expressionsIn(statement), slots, operands -> site(statement, user.apply(operands)));
  }

  private Instruction site(Statement statement, Instruction site) {
    if (listing != null) {
      listing.sites().put(statement, site);
    }
    return site;
  }

  private Instruction attempt(Statement.Try attempt, Destination destination) {
    Operand[] none = {};
    tally.holdsAnything(attempt.slot());
    tally.holdsAnything(destination.target());
    Instruction after = Objects.requireNonNullElse(destination.next(), RETURN);
    Instruction leave =
        Instruction.of(Instruction.LEAVE, none, null, destination.target(), after, null);
    BoxTally.Point body = tally.newPart();
    return Instruction.of(
        attempt.catchesError() ? Instruction.CATCH : Instruction.TRY,
        none,
        FrameSize.WITHOUT_LOCALS,
        attempt.slot(),
        assemble(attempt.body(), new Destination(NO_TARGET, leave), body),
        assemble(attempt.handler(), destination, tally.newPartAfter(body)));
  }

  private boolean callsItself(Statement.Call call) {
    return call.signature() == self.signature
        && switch (call.function()) {
          case Expression.Local function -> function.slot() == 0;
          case Expression.Constant function -> function.known() == self;
          default -> false;
        };
  }

  /** A loop overwrites its parameters. One that a later argument still reads is written last. */
  private Instruction repeat(Expression[] arguments) {
    tally.repeats();
    if (arguments.length <= Instruction.MOST_REPEATED) {
      return expressions.using(Arrays.asList(arguments), 0, slots, Instruction::repeat);
    }
    Instruction first = Calls.ENTER;
    int[] targets = new int[arguments.length];
    int free = slots;
    for (int i = 0; i < arguments.length; i++) {
      List<Expression> later = Arrays.asList(arguments).subList(i + 1, arguments.length);
      targets[i] = reads(later, i + 1) ? free++ : i + 1;
      first = move(new Expression.Local(targets[i], null), i + 1, first, free);
    }
    for (int i = arguments.length - 1; i >= 0; i--) {
      first = move(arguments[i], targets[i], first, free);
    }
    return first;
  }

  private Instruction move(Expression value, int target, Instruction next, int free) {
    boolean isThere = value instanceof Expression.Local local && local.slot() == target;
    return isThere ? next : expressions.into(value, target, next, free);
  }

  private static boolean reads(List<Expression> expressions, int slot) {
    for (Expression expression : expressions) {
      if ((expression instanceof Expression.Local local && local.slot() == slot)
          || reads(Parts.operandsOf(expression), slot)) {
        return true;
      }
    }
    return false;
  }
}
