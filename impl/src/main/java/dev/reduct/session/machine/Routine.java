package dev.reduct.session.machine;

import dev.reduct.session.internal.Declaration.Decl;

/** The code of a declared process. Its first slots hold its channels, and the next its values. */
final class Routine {
  final Decl decl;
  Instruction entry = Instruction.HALT;
  int slotCount;

  Routine(Decl decl) {
    this.decl = decl;
    this.slotCount = decl.uses().size() + decl.sorts().size();
  }
}
