package dev.reduct.session.machine;

import dev.reduct.binding.Binder;
import dev.reduct.binding.Name;
import dev.reduct.binding.Opened;
import dev.reduct.binding.Variable;
import dev.reduct.binding.internal.NameMap;
import dev.reduct.binding.internal.Node;
import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.DataExpr.Infix;
import dev.reduct.session.Proc;
import dev.reduct.session.ProcBranch;
import dev.reduct.session.ProcCall;
import dev.reduct.session.internal.Declaration.Parameters;
import dev.reduct.session.internal.Declaration.ProcBody;
import dev.reduct.session.machine.Instruction.Op;
import dev.reduct.stack.Depth;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;

/** Compiles one body. A channel's slot is used again once the channel is gone. */
final class Translator {
  /** The slots that hold nothing at some point: those in a list, and all from {@code top} on. */
  private record Vacancies(io.vavr.collection.List<Integer> freed, int top) {
    int first() {
      return freed.isEmpty() ? top : freed.head();
    }

    Vacancies withoutFirst() {
      return freed.isEmpty() ? new Vacancies(freed, top + 1) : new Vacancies(freed.tail(), top);
    }

    Vacancies with(int slot) {
      return new Vacancies(freed.prepend(slot), top);
    }
  }

  private final Routines routines;
  private final Routine routine;
  private final NameMap<Integer> slots = new NameMap<>();
  private final Depth depth = new Depth();

  Translator(Routines routines, Routine routine) {
    this.routines = routines;
    this.routine = routine;
  }

  Instruction body(ProcBody proc) {
    Parameters names = proc.parameters();
    int count = 0;
    slots.put(names.provided(), Instruction.OWN);
    for (Name<Channel> name : names.used()) {
      slots.put(name, count++);
    }
    for (Name<DataExpr> name : names.values()) {
      slots.put(name, count++);
    }
    return code(proc.body(), new Vacancies(io.vavr.collection.List.empty(), count));
  }

  private Instruction code(Proc process, Vacancies vacant) {
    return depth.descend(() -> instruction(process, vacant));
  }

  private Instruction instruction(Proc process, Vacancies vacant) {
    return switch (process) {
      case Proc.Forward it -> new Instruction(Op.FORWARD, slotOf(it.used()));
      case Proc.Spawn it -> binding(call(Op.SPAWN, it.call()), it.next(), after(it.call(), vacant));
      case Proc.TailCall it -> call(Op.TAIL, it.call());
      case Proc.Close it -> on(Op.CLOSE, it);
      case Proc.Wait it -> then(on(Op.RECEIVE, it), it.next(), vacant.with(slotOf(it.channel())));
      case Proc.Select it -> {
        Instruction send = on(Op.SEND_LABEL, it);
        send.label = it.label().intern();
        yield then(send, it.next(), vacant);
      }
      case Proc.Case it -> branches(it, vacant);
      case Proc.SendChannel it -> {
        Instruction send = on(Op.SEND_CHANNEL, it);
        send.slot = slotOf(it.sent());
        yield then(send, it.next(), vacant.with(send.slot));
      }
      case Proc.RecvChannel it -> binding(on(Op.RECEIVE, it), it.next(), vacant);
      case Proc.SendValue it ->
          then(computing(on(Op.SEND_VALUE, it), it.sent()), it.next(), vacant);
      case Proc.RecvValue it -> binding(on(Op.RECEIVE, it), it.next(), vacant);
      case Proc.SendType it -> then(on(Op.SEND_TYPE, it), it.next(), vacant);
      case Proc.RecvType it -> then(on(Op.RECEIVE, it), it.next().open().body(), vacant);
      case Proc.If it -> {
        Instruction test = computing(new Instruction(Op.IF, Instruction.OWN), it.condition());
        test.otherwise = code(it.elseBranch(), vacant);
        yield then(test, it.thenBranch(), vacant);
      }
      case Proc.Let it ->
          binding(
              computing(new Instruction(Op.LET, Instruction.OWN), it.value()), it.next(), vacant);
    };
  }

  private Instruction on(Op op, Proc.Action action) {
    return new Instruction(op, slotOf(action.channel()));
  }

  private Instruction then(Instruction instruction, Proc next, Vacancies vacant) {
    instruction.next = code(next, vacant);
    return instruction;
  }

  private <V> Instruction binding(Instruction instruction, Binder<V, Proc> next, Vacancies vacant) {
    Opened<V, Proc> opened = next.open();
    instruction.slot = vacant.first();
    slots.put(opened.name(), instruction.slot);
    routine.slotCount = Math.max(routine.slotCount, instruction.slot + 1);
    return then(instruction, opened.body(), vacant.withoutFirst());
  }

  private Instruction branches(Proc.Case it, Vacancies vacant) {
    Map<String, Instruction> byLabel = new LinkedHashMap<>();
    for (ProcBranch branch : it.branches()) {
      byLabel.put(branch.label().intern(), code(branch.body(), vacant));
    }
    Instruction receive = on(Op.RECEIVE, it);
    receive.setBranches(byLabel);
    return receive;
  }

  private Instruction call(Op op, ProcCall call) {
    Instruction instruction = new Instruction(op, Instruction.OWN);
    instruction.call =
        new Call(
            routines.get(call.name()),
            call.channels().stream().mapToInt(this::slotOf).toArray(),
            call.values().stream().map(this::formula).toArray(Formula[]::new));
    return instruction;
  }

  private Vacancies after(ProcCall call, Vacancies vacant) {
    Vacancies more = vacant;
    for (Channel passed : call.channels().reversed()) {
      more = more.with(slotOf(passed));
    }
    return more;
  }

  private Instruction computing(Instruction instruction, DataExpr expression) {
    instruction.formula = formula(expression);
    return instruction;
  }

  private Formula formula(DataExpr expression) {
    Formula plain = depth.descend(() -> operation(expression));
    return ((Node) expression).isLight()
        ? plain
        : (frame, arithmetic) -> arithmetic.depth.descend(() -> plain.value(frame, arithmetic));
  }

  private Formula operation(DataExpr expression) {
    return switch (expression) {
      case DataExpr.Literal literal -> {
        Object constant = Arithmetic.compact(literal.value());
        yield (frame, arithmetic) -> constant;
      }
      case DataExpr.Var variable -> {
        int slot = slotOf(variable);
        yield (frame, arithmetic) -> frame[slot];
      }
      case DataExpr.Not not -> {
        Formula operand = formula(not.operand());
        yield (frame, arithmetic) -> !(Boolean) operand.value(frame, arithmetic);
      }
      case DataExpr.Show show -> {
        Formula operand = formula(show.operand());
        yield (frame, arithmetic) -> arithmetic.show(operand.value(frame, arithmetic));
      }
      case DataExpr.Binary binary -> {
        Infix operator = binary.operator();
        Formula left = formula(binary.left());
        Formula right = formula(binary.right());
        yield (frame, arithmetic) ->
            arithmetic.apply(
                operator, left.value(frame, arithmetic), right.value(frame, arithmetic));
      }
    };
  }

  private int slotOf(Variable<?> variable) {
    return Objects.requireNonNull(slots.get(variable.name()));
  }
}
