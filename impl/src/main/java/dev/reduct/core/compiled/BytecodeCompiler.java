package dev.reduct.core.compiled;

import dev.reduct.core.code.Compiler;
import dev.reduct.core.code.Entry;
import dev.reduct.core.code.Lambda;
import org.jspecify.annotations.Nullable;

/** Compiles a lambda, with those that it is known to call, into one hidden class. */
public final class BytecodeCompiler implements Compiler {
  @Override
  public @Nullable Entry compile(Lambda lambda) {
    Group group = Group.of(lambda);
    if (group.routines.isEmpty()) {
      return null;
    }
    ClassBuilder owner = new ClassBuilder();
    for (Routine routine : group.routines) {
      new RoutineWriter(owner, group, routine).write();
    }
    new EntryWriter(owner, group.routines.getFirst()).write();
    return owner.instantiate();
  }
}
