package dev.reduct.session.host;

import dev.reduct.session.Channel;
import dev.reduct.session.ChannelEnd;
import dev.reduct.session.DataExpr;
import dev.reduct.session.DataSort;
import dev.reduct.session.SessionType;
import dev.reduct.session.machine.Delivery;
import dev.reduct.session.machine.Port;
import dev.reduct.session.typing.End;
import dev.reduct.session.typing.Move;
import dev.reduct.session.typing.Premises;
import dev.reduct.session.typing.TypeErrors;
import java.math.BigInteger;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The class behind {@link ChannelEnd}. Each call makes all its checks before it changes a thing.
 */
final class TypedPort implements ChannelEnd {
  final Host host;
  private final Port port;
  private volatile End end;

  /** How it was used up; null while it is open. */
  private volatile @Nullable String fate;

  /** Whether a thread is waiting here for a message. Meanwhile every other call is refused. */
  private boolean isBusy;

  TypedPort(Host host, End end, Port port) {
    this.host = host;
    this.end = end;
    this.port = port;
  }

  @Override
  public SessionType type() {
    return end.type();
  }

  @Override
  public boolean isProvider() {
    return end.isProvider();
  }

  @Override
  public boolean isOpen() {
    return fate == null;
  }

  @Override
  public ChannelEnd sendLabel(String label) {
    return making(
        Move.SEND_LABEL,
        SessionType.Choice.class,
        type -> {
          SessionType next = Premises.after(label, end, type, null);
          port.sendLabel(label);
          return goOnAt(next);
        });
  }

  @Override
  public ChannelEnd sendChannel(ChannelEnd sent) {
    return making(
        Move.SEND_CHANNEL,
        SessionType.Delegation.class,
        type -> {
          if (sent == this && !isProvider()) {
            throw HostErrors.usedTwice(channel());
          }
          port.sendChannel(host.checkedArgument(sent, type.carried()).giveAway());
          return goOnAt(type.next());
        });
  }

  @Override
  public ChannelEnd sendValue(DataExpr.Literal value) {
    return making(
        Move.SEND_VALUE,
        SessionType.Exchange.class,
        type -> {
          Host.checkSort(value, type.sort());
          port.sendValue(value);
          return goOnAt(type.next());
        });
  }

  @Override
  public ChannelEnd sendType(SessionType sent) {
    return making(
        Move.SEND_TYPE,
        SessionType.Quantified.class,
        type -> {
          host.checkFormation(sent);
          port.sendType();
          return goOnAt(type.next().instantiate(sent));
        });
  }

  @Override
  public void close() {
    making(
        Move.CLOSE,
        SessionType.One.class,
        type -> {
          port.close();
          return endAs("closed");
        });
  }

  @Override
  public void forward(ChannelEnd used) {
    host.turns.exclusively(
        () -> {
          checkOpen();
          if (!isProvider()) {
            throw HostErrors.clientForwards(channel());
          }
          port.forward(host.checkedArgument(used, type()).giveAway());
          return endAs("forwarded");
        });
  }

  @Override
  public String receiveLabel() {
    return making(
        Move.RECEIVE_LABEL,
        SessionType.Choice.class,
        type -> {
          String label = ((Delivery.Label) receive()).label();
          goOnAt(Premises.after(label, end, type, null));
          return label;
        });
  }

  @Override
  public ChannelEnd receiveChannel() {
    return making(
        Move.RECEIVE_CHANNEL,
        SessionType.Delegation.class,
        type -> {
          Port received = ((Delivery.Link) receive()).client();
          goOnAt(type.next());
          return host.client(host.newName(), type.carried(), received);
        });
  }

  @Override
  public BigInteger receiveNat() {
    return (BigInteger) receiveValue(DataSort.NAT);
  }

  @Override
  public boolean receiveBool() {
    return (Boolean) receiveValue(DataSort.BOOL);
  }

  @Override
  public String receiveString() {
    return (String) receiveValue(DataSort.STRING);
  }

  @Override
  public SessionType receiveType() {
    return making(
        Move.RECEIVE_TYPE,
        SessionType.Quantified.class,
        type -> {
          receive();
          SessionType variable = Host.freshType(type.next().hint());
          goOnAt(type.next().instantiate(variable));
          return variable;
        });
  }

  @Override
  public void await() {
    making(
        Move.WAIT,
        SessionType.One.class,
        type -> {
          receive();
          return endAs("waited for");
        });
  }

  @Override
  public String toString() {
    String party = (isProvider() ? "provider" : "client") + " of " + channel();
    return isOpen() ? party + " : " + type() : party + ", " + fate;
  }

  Channel channel() {
    return end.channel();
  }

  void checkGivable(SessionType expected) {
    checkOpen();
    if (isProvider()) {
      throw TypeErrors.providedGivenAway(channel(), null);
    }
    host.subtyping.require(TypeErrors.quoted(channel()), type(), expected, null);
  }

  Port giveAway() {
    endAs("given away");
    return port;
  }

  private Object receiveValue(DataSort sort) {
    return making(
        Move.RECEIVE_VALUE,
        SessionType.Exchange.class,
        type -> {
          if (type.sort() != sort) {
            throw HostErrors.otherSortComes(channel(), type.sort(), sort);
          }
          Object value = ((Delivery.Value) receive()).value().value();
          goOnAt(type.next());
          return value;
        });
  }

  /** Checks that the type asks for {@code move}, and gives the unfolded type to {@code rest}. */
  private <T, R> R making(Move move, Class<T> shape, Function<T, R> rest) {
    return host.turns.exclusively(
        () -> {
          checkOpen();
          return rest.apply(shape.cast(move.on(end, host.signature, null)));
        });
  }

  private Delivery receive() {
    isBusy = true;
    try {
      if (!host.turns.awaitMessage(port)) {
        throw HostErrors.deadlock(channel());
      }
      return port.receive();
    } finally {
      isBusy = false;
    }
  }

  private void checkOpen() {
    String how = isBusy ? "taken by another thread, which waits on it" : fate;
    if (how != null) {
      throw HostErrors.usedUp(channel(), how);
    }
  }

  private ChannelEnd goOnAt(SessionType next) {
    end = new End(channel(), next, isProvider());
    return this;
  }

  private ChannelEnd endAs(String how) {
    fate = how;
    return this;
  }
}
