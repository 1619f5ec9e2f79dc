package dev.reduct.session.internal;

import dev.reduct.binding.internal.Comparison;
import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.binding.internal.Summary;
import dev.reduct.session.Channel;
import dev.reduct.session.DataExpr;
import dev.reduct.session.ProcCall;
import dev.reduct.session.SessionType;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** The class behind {@link ProcCall}. */
public final class CallNode extends Node implements ProcCall {
  private final String name;
  private final SessionType[] types;
  private final DataExpr[] values;
  private final Channel[] channels;
  private final Home home;

  private CallNode(
      String name, SessionType[] types, DataExpr[] values, Channel[] channels, Home home) {
    super(Summary.ofAll(Stream.of(types, values, channels).flatMap(Arrays::stream).toArray()));
    this.name = name;
    this.types = types;
    this.values = values;
    this.channels = channels;
    this.home = home;
  }

  public static CallNode of(
      String name,
      List<SessionType> types,
      List<DataExpr> values,
      List<Channel> channels,
      Home home) {
    return new CallNode(
        name,
        types.toArray(SessionType[]::new),
        values.toArray(DataExpr[]::new),
        channels.toArray(Channel[]::new),
        home);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public List<SessionType> types() {
    return List.of(types);
  }

  @Override
  public List<DataExpr> values() {
    return List.of(values);
  }

  @Override
  public List<Channel> channels() {
    return List.of(channels);
  }

  public Home home() {
    return home;
  }

  @Override
  public ProcCall withTypes(SessionType... newTypes) {
    return of(name, List.of(newTypes), values(), channels(), home);
  }

  @Override
  public ProcCall withValues(DataExpr... newValues) {
    return of(name, types(), List.of(newValues), channels(), home);
  }

  @Override
  public Node map(Mapper mapper) {
    SessionType[] newTypes = mapper.applyToAll(types);
    DataExpr[] newValues = mapper.applyToAll(values);
    Channel[] newChannels = mapper.applyToAll(channels);
    return newTypes == types && newValues == values && newChannels == channels
        ? this
        : new CallNode(name, newTypes, newValues, newChannels, home);
  }

  @Override
  protected boolean matches(Node other, Comparison parts) {
    return other instanceof CallNode that
        && name.equals(that.name)
        && parts.allSame(types, that.types)
        && parts.allSame(values, that.values)
        && parts.allSame(channels, that.channels);
  }

  @Override
  protected int dataHash() {
    return "Call".hashCode() + name.hashCode();
  }

  @Override
  public String toString() {
    return SessionWriter.whole(writer -> writer.call(this));
  }
}
