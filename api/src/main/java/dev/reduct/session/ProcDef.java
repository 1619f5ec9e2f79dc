package dev.reduct.session;

import dev.reduct.binding.Name;
import dev.reduct.session.internal.ProcDefinition;
import io.vavr.control.Option;
import java.util.List;

/**
 * A declared process. It knows the definitions that it refers to, so it can be checked and run
 * alone. {@code toString} gives its signature, as in {@code succ : (x : bin) |- (y : bin)}.
 */
public sealed interface ProcDef permits ProcDefinition {
  /** Returns its name. */
  String name();

  /** Returns its type parameters, which are free in {@link #uses} and {@link #provides}. */
  List<Name<SessionType>> typeParameters();

  /** Returns the sorts of its value parameters. */
  List<DataSort> valueSorts();

  /** Returns the types of its channel parameters. */
  List<SessionType> uses();

  /** Returns the type of the channel that it provides. */
  SessionType provides();

  /** Returns its body, in which the parameters are free; none if it is only an assumption. */
  Option<Proc> body();

  /** Returns a call that passes these channels, and as yet no types or values. */
  ProcCall on(Channel... channels);

  /**
   * Returns the process that starts each source, and then goes on as this one, using their
   * channels. It takes the channels that the sources take, in order.
   *
   * @throws IllegalArgumentException if one of the processes has type or value parameters
   */
  ProcDef fedBy(ProcDef... sources);

  /** Returns the program with this process and every definition that it needs. */
  SessionProgram program();
}
