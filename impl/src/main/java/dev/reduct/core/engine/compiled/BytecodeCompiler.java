package dev.reduct.core.engine.compiled;

import dev.reduct.core.engine.code.Compiler;
import dev.reduct.core.engine.code.Entry;
import dev.reduct.core.engine.code.Lambda;
import java.lang.invoke.MethodHandles;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;

/** Compiles a lambda, with those that it is known to call, into one hidden class. */
public final class BytecodeCompiler implements Compiler {
  /** Loads a class, and returns its one instance. */
  interface Definer {
    Entry define(byte[] bytecode, Object[] constants) throws ReflectiveOperationException;
  }

  /** HotSpot leaves a method of more bytes than this to its own, slow interpreter. */
  private static final int MOST_METHOD_BYTES = 8_000;

  private final Definer definer;

  // Written without a lock: a thread that misses the write is refused once more.
  private boolean isRefused;

  public BytecodeCompiler() {
    this(BytecodeCompiler::defineHidden);
  }

  BytecodeCompiler(Definer definer) {
    this.definer = definer;
  }

  @Override
  public boolean isAvailable() {
    return !isRefused;
  }

  @Override
  public @Nullable Entry compile(Lambda lambda) {
    try {
      ClassBuilder written = write(lambda);
      return written == null ? null : definer.define(written.bytecode(), written.constants());
    } catch (ClassTooLargeException | MethodTooLargeException tooLarge) {
      return null;
    } catch (VerifyError | ClassFormatError badBytecode) {
      // The fault is this compiler's, and interpreting instead would hide it.
      throw badBytecode;
    } catch (ReflectiveOperationException
        | LinkageError
        | SecurityException
        | UnsupportedOperationException refusal) {
      isRefused = true;
      return null;
    } catch (Error error) {
      // A native image refuses with an error whose class no other JVM has.
      if (!error.getClass().getSimpleName().equals("UnsupportedFeatureError")) {
        throw error;
      }
      isRefused = true;
      return null;
    }
  }

  static Entry defineHidden(byte[] bytecode, Object[] constants)
      throws ReflectiveOperationException {
    return MethodHandles.lookup()
        .defineHiddenClassWithClassData(bytecode, constants, true)
        .lookupClass()
        .asSubclass(Entry.class)
        .getDeclaredConstructor()
        .newInstance();
  }

  /** Only writing a method tells its size, so the class is written again if one is too long. */
  private static @Nullable ClassBuilder write(Lambda root) {
    Set<Lambda> tooLong = new HashSet<>();
    while (true) {
      Group group = Group.of(root, tooLong);
      if (group.routines.isEmpty()) {
        return null;
      }
      ClassBuilder owner = new ClassBuilder();
      int known = tooLong.size();
      for (Routine routine : group.routines) {
        if (routine.isSplit) {
          new Pieces(owner, group, routine).write();
        } else if (!RoutineWriter.writeWhole(owner, group, routine)) {
          tooLong.add(routine.lambda);
        }
      }
      if (tooLong.size() == known) {
        new EntryWriter(owner, group.routines.getFirst()).write();
        owner.finish();
        return owner.longestMethod() < MOST_METHOD_BYTES ? owner : null;
      }
    }
  }
}
