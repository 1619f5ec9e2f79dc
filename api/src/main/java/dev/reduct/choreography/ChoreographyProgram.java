package dev.reduct.choreography;

import dev.reduct.choreography.internal.Results;
import java.util.List;
import java.util.SortedSet;

/** A {@code .pir} file whose names and types are in order. */
public sealed interface ChoreographyProgram permits Results.Program {
  /** Returns what the file means: {@code let statements in main}. */
  Choreography choreography();

  /** Returns the locations that the file names, which its choreography need not all use. */
  SortedSet<Role> locations();

  /** Returns each top-level function, {@code X :=} and {@code l.x :=}, in the file's order. */
  List<Definition> definitions();

  /** A name that the file defines, as it is written there. */
  sealed interface Definition permits Results.Definition {
    /** Returns the name; that of a local variable has its location before it, as in {@code A.x}. */
    String name();

    /** Returns the type, whether it was written or inferred. */
    ChoreographyType type();
  }
}
