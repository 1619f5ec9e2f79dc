package dev.reduct.jms;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.reduct.choreography.Role;
import jakarta.jms.Connection;
import jakarta.jms.ConnectionFactory;
import jakarta.jms.JMSException;
import java.io.IOException;
import java.time.Duration;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a {@link JmsTransport} uses its broker. It is immutable. All locations of a run need the same
 * queue names, and should have the same silence.
 */
public final class JmsOptions {
  /** The queues {@code reduct.{run}.{from}.{to}}, a silence of 15 s, and the factory's own user. */
  public static final JmsOptions DEFAULT =
      new JmsOptions("reduct.{run}.{from}.{to}", Duration.ofSeconds(15), null, null);

  private static final Duration SHORTEST_SILENCE = Duration.ofMillis(100);
  private static final Duration LONGEST_SILENCE = Duration.ofDays(365);
  private static final int MOST_CAUSES = 4;

  private final String queues;
  private final Duration silence;
  private final @Nullable String user;
  private final @Nullable String password;

  private JmsOptions(
      String queues, Duration silence, @Nullable String user, @Nullable String password) {
    this.queues = queues;
    this.silence = silence;
    this.user = user;
    this.password = password;
  }

  /**
   * Returns these options with another pattern for the names of queues. In it {@code {run}}, {@code
   * {from}} and {@code {to}} stand for the run and the two locations, with {@code -} for a prime.
   * {@code {hash}} stands for all three, as 32 digits and letters from {@code a} to {@code f}.
   *
   * @throws IllegalArgumentException if it has other braces, or does not tell the pairs apart
   */
  public JmsOptions withQueues(String pattern) {
    boolean tellsApart =
        pattern.contains("{hash}") || (pattern.contains("{from}") && pattern.contains("{to}"));
    if (!tellsApart || !pattern.replaceAll("\\{(run|from|to|hash)}", "").matches("[^{}]*")) {
      throw new IllegalArgumentException(
          "a pattern of queues has {hash}, or {from} and {to}, and may have {run}, unlike `%s`"
              .formatted(pattern));
    }
    return new JmsOptions(pattern, silence, user, password);
  }

  /**
   * Returns these options with the time after which a peer that gives no sign of life is lost. A
   * broker that cannot be reached is tried for eight times as long.
   *
   * @throws IllegalArgumentException if it is under 100 ms or over a year
   */
  public JmsOptions withSilence(Duration limit) {
    if (limit.compareTo(SHORTEST_SILENCE) < 0 || limit.compareTo(LONGEST_SILENCE) > 0) {
      throw new IllegalArgumentException("a silence lasts from 100 ms to a year");
    }
    return new JmsOptions(queues, limit, user, password);
  }

  /** Returns these options with the user to connect as. No error repeats either argument. */
  public JmsOptions withCredentials(String user, String password) {
    return new JmsOptions(
        queues, silence, Objects.requireNonNull(user), Objects.requireNonNull(password));
  }

  Duration silence() {
    return silence;
  }

  Duration longestOutage() {
    return silence.multipliedBy(8);
  }

  String queue(String run, Role from, Role to) {
    String all = String.join(".", run, from.name(), to.name());
    return queues
        .replace("{hash}", UUID.nameUUIDFromBytes(all.getBytes(UTF_8)).toString().replace("-", ""))
        .replace("{run}", run)
        .replace("{from}", from.name().replace('\'', '-'))
        .replace("{to}", to.name().replace('\'', '-'));
  }

  Connection connect(ConnectionFactory factory) throws JMSException {
    return user == null ? factory.createConnection() : factory.createConnection(user, password);
  }

  /**
   * Words a client's failure and its causes. Brokers quote the user, so with credentials the
   * exception itself is left out.
   */
  IOException failure(Exception cause) {
    String reason =
        Stream.<Throwable>iterate(cause, Objects::nonNull, Throwable::getCause)
            .limit(MOST_CAUSES)
            .map(Throwable::getMessage)
            .filter(Objects::nonNull)
            .reduce((outer, inner) -> outer.contains(inner) ? outer : outer + " (" + inner + ")")
            .orElseGet(cause::toString);
    for (String secret : new String[] {password, user}) {
      reason = secret == null || secret.isEmpty() ? reason : reason.replace(secret, "***");
    }
    return new IOException(
        "the connection to the broker failed: " + reason, user == null ? cause : null);
  }
}
