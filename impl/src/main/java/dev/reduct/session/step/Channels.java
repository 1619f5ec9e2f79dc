package dev.reduct.session.step;

import dev.reduct.binding.Name;
import dev.reduct.session.Channel;
import dev.reduct.session.internal.ChannelNode;

/** The channels of a running configuration, which are called {@code #0}, {@code #1} and so on. */
final class Channels {
  private Channels() {}

  static Channel numbered(int number) {
    return ChannelNode.free(Name.of(Channel.class, "#" + number));
  }

  static int numberOf(Channel channel) {
    return numberOf(channel.name());
  }

  static int numberOf(Name<?> name) {
    return Integer.parseInt(name.text(), 1, name.text().length(), 10);
  }
}
