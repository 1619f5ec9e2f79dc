package dev.reduct.session.typing;

import dev.reduct.session.SessionType;
import dev.reduct.session.internal.Declaration.Decl;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * The types of a declared process's channels, at some type arguments.
 *
 * @param uses the types of the channel parameters
 * @param provides the type of the provided channel
 */
public record Instance(List<SessionType> uses, SessionType provides) {
  public static Instance of(Decl decl, List<SessionType> arguments) {
    UnaryOperator<SessionType> instantiate =
        type -> Signature.instantiate(type, decl.parameters().types(), arguments);
    return new Instance(
        decl.uses().stream().map(instantiate).toList(), instantiate.apply(decl.provides()));
  }
}
