package dev.reduct.dsl;

import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.DataSort;
import dev.reduct.session.Proc;
import dev.reduct.session.ProcDef;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.Declaration.Decl;
import dev.reduct.session.internal.Home;
import dev.reduct.session.internal.ProcDefinition;
import io.vavr.Function3;
import io.vavr.Function4;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/**
 * A process whose parameters are being listed: types and values, then the channels that it uses,
 * then the one that it provides. Its body gets the process itself, and the channels in that order.
 */
public final class ProcHead {
  private final ProcSignature signature;

  ProcHead(ProcSignature signature) {
    this.signature = signature;
  }

  /** Adds a type parameter, from {@link Sessions#typeParameter}. */
  public ProcHead takes(SessionType.Var parameter) {
    return new ProcHead(signature.withType(parameter.name()));
  }

  /** Adds a value parameter, from {@link Sessions#valueParameter}. */
  public ProcHead takes(DataExpr.Var parameter, DataSort sort) {
    return new ProcHead(signature.withValue(parameter.name(), sort));
  }

  /** Adds the first channel parameter. */
  public UsesOne uses(String channel, SessionType type) {
    return new UsesOne(signature.withChannel(channel, type));
  }

  /** Adds a channel parameter for each type, called {@code x1}, {@code x2} and so on. */
  public UsesMany uses(List<SessionType> types) {
    ProcSignature all = signature;
    for (SessionType type : types) {
      all = all.withChannel("x" + (all.used().size() + 1), type);
    }
    return new UsesMany(all);
  }

  /** Names the provided channel of a process that uses none. */
  public Declared<BiFunction<ProcDef, Channel, Proc>> provides(String channel, SessionType type) {
    return new Declared<>(
        signature.providing(channel, type), body -> (self, used, z) -> body.apply(self, z));
  }

  /** A process with one channel parameter so far. */
  public static final class UsesOne {
    private final ProcSignature signature;

    private UsesOne(ProcSignature signature) {
      this.signature = signature;
    }

    /** Adds the second channel parameter. */
    public UsesTwo uses(String channel, SessionType type) {
      return new UsesTwo(signature.withChannel(channel, type));
    }

    /** Names the provided channel. */
    public Declared<Function3<ProcDef, Channel, Channel, Proc>> provides(
        String channel, SessionType type) {
      return new Declared<>(
          signature.providing(channel, type),
          body -> (self, used, z) -> body.apply(self, used.get(0), z));
    }
  }

  /** A process with two channel parameters so far. */
  public static final class UsesTwo {
    private final ProcSignature signature;

    private UsesTwo(ProcSignature signature) {
      this.signature = signature;
    }

    /** Adds the third channel parameter. */
    public UsesMany uses(String channel, SessionType type) {
      return new UsesMany(signature.withChannel(channel, type));
    }

    /** Names the provided channel. */
    public Declared<Function4<ProcDef, Channel, Channel, Channel, Proc>> provides(
        String channel, SessionType type) {
      return new Declared<>(
          signature.providing(channel, type),
          body -> (self, used, z) -> body.apply(self, used.get(0), used.get(1), z));
    }
  }

  /** A process whose body gets its channel parameters as a list. */
  public static final class UsesMany {
    private final ProcSignature signature;

    private UsesMany(ProcSignature signature) {
      this.signature = signature;
    }

    /** Adds another channel parameter. */
    public UsesMany uses(String channel, SessionType type) {
      return new UsesMany(signature.withChannel(channel, type));
    }

    /** Names the provided channel. */
    public Declared<Function3<ProcDef, List<Channel>, Channel, Proc>> provides(
        String channel, SessionType type) {
      return new Declared<>(signature.providing(channel, type), body -> body);
    }
  }

  /** A process with all its parameters, whose body is made by an {@code F}. */
  public static final class Declared<F> {
    private final Decl decl;
    private final Function<F, Function3<ProcDef, List<Channel>, Channel, Proc>> onList;

    private Declared(
        Decl decl, Function<F, Function3<ProcDef, List<Channel>, Channel, Proc>> onList) {
      this.decl = decl;
      this.onList = onList;
    }

    /** Returns the process with the body that the function makes. It runs once, at once. */
    public ProcDef as(F body) {
      List<Channel> used = decl.parameters().used().stream().map(Channel.SYNTAX::variable).toList();
      Channel provided = Channel.SYNTAX.variable(decl.parameters().provided());
      return ProcDefinition.recursive(decl, self -> onList.apply(body).apply(self, used, provided));
    }

    /** Returns the process without a body, for {@link dev.reduct.session.SessionHost#define}. */
    public ProcDef assumed() {
      Home home = new Home();
      home.settle(List.of(decl));
      return new ProcDefinition(decl, home);
    }
  }
}
