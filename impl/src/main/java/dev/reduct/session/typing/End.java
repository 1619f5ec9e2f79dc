package dev.reduct.session.typing;

import dev.reduct.session.Channel;
import dev.reduct.session.SessionType;

/** A channel as one of its two parties sees it. */
public record End(Channel channel, SessionType type, boolean isProvider) {}
