package dev.reduct.core.engine.code;

import dev.reduct.core.Term;
import dev.reduct.core.internal.HostNode;

/** What running code needs from the world of terms. */
public interface Outside {
  /** Returns the value of a closed term that holds locations. */
  Object load(Term value);

  /** Returns the result of a Java function; or a box, whose thunk raises what the call raised. */
  Object call(HostNode function, Object argument, Run run);
}
