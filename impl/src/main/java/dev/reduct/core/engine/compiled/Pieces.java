package dev.reduct.core.engine.compiled;

import dev.reduct.core.engine.code.Run;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.BiConsumer;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * Writes a routine that is too large for one method.
 *
 * <p>Its slots are in an array, laid out as the interpreter's locals. Each piece is a method that
 * works on the array and returns the number of the piece that comes next. The routine's own method
 * makes the array and runs the pieces in a loop, so it takes two frames however many there are.
 */
final class Pieces {
  static final MethodType TYPE =
      MethodType.methodType(int.class, Object[].class, Run.class, int.class);

  /** The piece at the start of the body. */
  static final int FIRST = 0;

  /** What a piece returns when the routine's result, or null for no value, is in slot 0. */
  static final int RETURNED = -1;

  /** What a piece returns when the routine has raised, or has given the array away. */
  static final int LEFT = -2;

  private record Piece(Place place, BiConsumer<RoutineWriter, Place> writing) {}

  private final ClassBuilder owner;
  private final Group group;
  private final Routine routine;
  private final List<Piece> pieces = new ArrayList<>();
  private final IdentityHashMap<Label, Integer> byStart = new IdentityHashMap<>();

  Pieces(ClassBuilder owner, Group group, Routine routine) {
    this.owner = owner;
    this.group = group;
    this.routine = routine;
  }

  void write() {
    add(new Label(), Place.atStartOf(routine), RoutineWriter::body);
    for (int number = 0; number < pieces.size(); number++) {
      Piece piece = pieces.get(number);
      Code code = owner.staticMethod(name(number), TYPE);
      new RoutineWriter(group, routine, code, this).writePiece(piece.place, piece.writing);
    }
    writeLoop(owner.staticMethod(routine.name, RoutineWriter.typeOf(routine)));
  }

  /** Leaves the code that belongs at a label to a new piece, and returns that piece's number. */
  int add(Label start, Place place, BiConsumer<RoutineWriter, Place> writing) {
    pieces.add(new Piece(place, writing));
    alias(start, pieces.size() - 1);
    return pieces.size() - 1;
  }

  /** Notes that the code at a label only goes to a piece. */
  void alias(Label label, int number) {
    byStart.put(label, number);
  }

  int startingAt(Label label) {
    return Objects.requireNonNull(byStart.get(label));
  }

  private String name(int number) {
    return routine.name + "piece" + number;
  }

  private void writeLoop(Code code) {
    int run = routine.lambda.arity() + 1;
    int room = run + 1;
    int locals = room + 1;
    int last = locals + 1;
    Label refused = new Label();
    code.newArray(routine.lambda.body().size());
    for (int slot = 0; slot < run; slot++) {
      int parameter = slot;
      code.setElement(slot, () -> code.load(Kind.OBJECT, parameter));
    }
    code.store(Kind.OBJECT, locals);
    Runnable pushArguments =
        () -> {
          code.load(Kind.OBJECT, locals);
          code.load(Kind.OBJECT, run);
          code.visitVarInsn(Opcodes.ILOAD, room);
        };
    pushArguments.run();
    code.integer(routine.lambda.body().frameBytes());
    code.invoke(ArrayFrames.class, "open");
    code.visitJumpInsn(Opcodes.IFEQ, refused);
    writeSwitch(code, pushArguments, last);
    code.visitVarInsn(Opcodes.ILOAD, last);
    code.load(Kind.OBJECT, locals);
    code.load(Kind.OBJECT, run);
    code.integer(routine.lambda.body().frameBytes());
    code.invoke(ArrayFrames.class, "close");
    code.visitInsn(Opcodes.ARETURN);
    code.visitLabel(refused);
    code.none(Kind.OBJECT);
    code.visitInsn(Opcodes.ARETURN);
    code.finish();
  }

  /** Runs pieces until one ends the routine. What each returns is put in a variable. */
  private void writeSwitch(Code code, Runnable pushArguments, int variable) {
    Label next = new Label();
    Label end = new Label();
    Label[] cases = pieces.stream().map(piece -> new Label()).toArray(Label[]::new);
    code.integer(FIRST);
    code.visitLabel(next);
    code.visitInsn(Opcodes.DUP);
    code.visitVarInsn(Opcodes.ISTORE, variable);
    code.visitTableSwitchInsn(0, cases.length - 1, end, cases);
    for (int number = 0; number < cases.length; number++) {
      code.visitLabel(cases[number]);
      pushArguments.run();
      code.invokeOwn(name(number), TYPE);
      code.jump(next);
    }
    code.visitLabel(end);
  }
}
