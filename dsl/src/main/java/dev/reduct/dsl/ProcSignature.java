package dev.reduct.dsl;

import dev.reduct.binding.Name;
import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.DataSort;
import dev.reduct.session.SessionType;
import dev.reduct.session.internal.Declaration.Decl;
import dev.reduct.session.internal.Declaration.Parameters;
import dev.reduct.session.internal.Spelling;
import io.vavr.collection.Vector;
import java.util.Objects;

/** The parameters of a process, as far as they have been given. */
record ProcSignature(
    String name,
    Vector<Name<SessionType>> types,
    Vector<Name<DataExpr>> values,
    Vector<DataSort> sorts,
    Vector<Name<Channel>> used,
    Vector<SessionType> uses) {

  static ProcSignature named(String name) {
    return new ProcSignature(
        Spelling.process(name),
        Vector.empty(),
        Vector.empty(),
        Vector.empty(),
        Vector.empty(),
        Vector.empty());
  }

  ProcSignature withType(Name<SessionType> type) {
    return new ProcSignature(name, types.append(type), values, sorts, used, uses);
  }

  ProcSignature withValue(Name<DataExpr> value, DataSort sort) {
    return new ProcSignature(
        name, types, values.append(value), sorts.append(Objects.requireNonNull(sort)), used, uses);
  }

  ProcSignature withChannel(String channel, SessionType type) {
    return new ProcSignature(
        name,
        types,
        values,
        sorts,
        used.append(nameOf(channel)),
        uses.append(Objects.requireNonNull(type)));
  }

  Decl providing(String channel, SessionType type) {
    Parameters names =
        new Parameters(types.toJavaList(), values.toJavaList(), used.toJavaList(), nameOf(channel));
    return new Decl(
        name, names, sorts.toJavaList(), uses.toJavaList(), Objects.requireNonNull(type), null);
  }

  private static Name<Channel> nameOf(String channel) {
    return Name.of(Channel.class, Spelling.name(channel));
  }
}
