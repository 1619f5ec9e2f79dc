package dev.reduct.session.step;

import dev.reduct.binding.Name;
import dev.reduct.binding.internal.BinderNode;
import dev.reduct.binding.internal.Copies;
import dev.reduct.binding.internal.MultiBinderNode;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.Declaration.Decl;
import dev.reduct.session.internal.Declaration.TypeDef;
import dev.reduct.session.typing.Signature;
import java.util.List;

/**
 * The most parts that a process object keeps in the heap, as a footprint counts them.
 *
 * @param body those of the copy of its body, with the values of its variables
 * @param builtTypes those of the types that the body builds, which may outlive it
 * @param channelType those of the type of one of its channels
 */
record Bulk(long body, long builtTypes, long channelType) {
  static final Bulk NONE = new Bulk(0, 0, 0);

  private static final int PARTS_PER_CHANNEL = 4;
  private static final int PARTS_PER_VALUE = 2;

  /** Measures a body that is closed over its parameters. */
  static Bulk of(Object body, long channelType) {
    long values = PARTS_PER_VALUE * Copies.within(body, BinderNode.class::isInstance);
    return new Bulk(Copies.within(body, node -> true) + values, typesIn(body), channelType);
  }

  /** Returns the most parts that instantiating any one type of the program allocates. */
  static long ofLargestType(Signature signature) {
    long most = 0;
    for (TypeDef type : signature.types()) {
      most = Math.max(most, copyOf(type.body(), type.parameters()));
    }
    for (Decl decl : signature.decls()) {
      for (Object type : decl.parts()) {
        most = Math.max(most, copyOf(type, decl.parameters().types()));
      }
    }
    return most;
  }

  long withChannels(int channels) {
    return body + channels * (PARTS_PER_CHANNEL + channelType);
  }

  private static long copyOf(Object type, List<Name<SessionType>> parameters) {
    return typesIn(MultiBinderNode.closing(parameters, type));
  }

  private static long typesIn(Object syntax) {
    return Copies.within(syntax, SessionType.class::isInstance);
  }
}
