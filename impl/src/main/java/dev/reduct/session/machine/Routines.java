package dev.reduct.session.machine;

import dev.reduct.session.internal.Declaration.ProcBody;
import dev.reduct.session.typing.Signature;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The code of a checked program. Once built, it is shared by all runs. */
public final class Routines {
  private final Map<String, Routine> byName = new HashMap<>();

  public Routines(Signature signature) {
    signature.decls().forEach(decl -> byName.put(decl.name(), new Routine(decl)));
    for (Routine routine : byName.values()) {
      ProcBody proc = signature.body(routine.decl.name());
      if (proc == null) {
        routine.entry = new Instruction(Instruction.Op.FOREIGN, Instruction.OWN);
        routine.entry.call = new Call(routine, new int[0], new Formula[0]);
      } else {
        routine.entry = new Translator(this, routine).body(proc);
      }
    }
  }

  Routine get(String process) {
    return Objects.requireNonNull(byName.get(process));
  }
}
