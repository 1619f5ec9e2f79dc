package dev.reduct.jms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.jms.Letter.Stage;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The protocol by a clock of the test's own, over queues that lose, repeat and reorder. */
class ConversationTest {
  private static final Duration SILENCE = Duration.ofSeconds(60);
  private static final long TICK = Duration.ofMillis(100).toNanos();
  private static final int FRAMES = 20;

  private static final class Side {
    final Conversation conversation;
    final List<Integer> taken = new ArrayList<>();
    int offered;

    Side(String identity) {
      this.conversation = new Conversation(identity, true, SILENCE, 0);
    }

    boolean hasEnded() {
      return taken.size() == FRAMES && conversation.isOver();
    }

    void step(List<Letter> in, List<Letter> out, Random random, long now) throws IOException {
      if (!in.isEmpty()) {
        int position = random.nextInt(10) == 0 ? random.nextInt(in.size()) : 0;
        conversation.hear(random.nextInt(10) == 0 ? in.get(position) : in.remove(position), now);
      }
      if (offered < FRAMES && random.nextBoolean()) {
        conversation.offer(new byte[] {(byte) offered++});
      }
      byte[] frame = taken.size() < FRAMES ? conversation.take() : null;
      if (frame != null) {
        taken.add((int) frame[0]);
      }
      if (offered == FRAMES && taken.size() == FRAMES) {
        conversation.end(Stage.FINISHED);
      }
      if (conversation.hasLetter(now)) {
        Letter letter = conversation.next(now);
        boolean fails = random.nextInt(10) == 0;
        // A broker that has confirmed a last signal keeps it.
        boolean isLast = letter.isSignal() && !letter.isBeat();
        if (fails ? random.nextBoolean() : isLast || random.nextInt(5) != 0) {
          out.add(letter);
        }
        if (fails) {
          conversation.failed(letter);
        } else {
          conversation.posted(letter);
        }
      }
    }
  }

  @Test
  void framesArriveOnceAndInOrderAmongTheLettersOfAnEarlierRun() throws IOException {
    for (int seed = 0; seed < 300; seed++) {
      Random random = new Random(seed);
      List<Letter> toA = new ArrayList<>();
      List<Letter> toB = new ArrayList<>();
      Side earlierA = new Side("earlier A");
      earlierA.offered = FRAMES - 5;
      play(earlierA, new Side("earlier B"), toA, toB, random, random.nextInt(12));
      Side a = new Side("A");
      Side b = new Side("B");
      play(a, b, toA, toB, random, 3000);

      for (Side side : List.of(a, b)) {
        assertThat(side.taken)
            .as("seed %d", seed)
            .isEqualTo(IntStream.range(0, FRAMES).boxed().toList());
        assertThat(side.conversation.isOver()).as("seed %d", seed).isTrue();
        assertThat(side.conversation.isDelivered()).as("seed %d", seed).isTrue();
      }
    }
  }

  @Test
  void aPeerIsLostOnlyAfterItHasBeenMet() throws IOException {
    Conversation a = new Conversation("A", true, SILENCE, 0);
    Conversation b = new Conversation("B", true, SILENCE, 0);
    long late = 2 * SILENCE.toNanos();
    a.checkPulse(late);
    assertThat(a.take()).isNull();

    b.hear(a.next(late), late);
    a.hear(b.next(late), late);
    a.checkPulse(2 * late);

    assertThatThrownBy(a::take).hasMessage("it has given no sign of life for 60000 ms");
  }

  @Test
  void ofTwoProcessesForOneLocationTheOneThatIsLeftOutIsToldSo() throws IOException {
    Conversation a = new Conversation("A", true, SILENCE, 0);
    Conversation b = new Conversation("B", true, SILENCE, 0);
    Conversation twin = new Conversation("twin", true, SILENCE, 0);
    a.hear(twin.next(0), 0);
    twin.hear(a.next(0), 0);
    a.hear(b.next(0), 0);
    Letter call = a.next(0);
    b.hear(call, 0);
    twin.hear(call, 0);
    assertThat(twin.take()).isNull();

    a.hear(b.next(0), 0);
    a.offer(new byte[] {1});
    Letter frame = a.next(0);
    b.hear(frame, 0);
    twin.hear(frame, 0);

    assertThat(b.take()).containsExactly(1);
    assertThatThrownBy(twin::take).hasMessageContaining("another process");
  }

  @Test
  void aSenderThatIsFarAheadWaits() throws IOException {
    Conversation a = new Conversation("A", true, SILENCE, 0);

    assertThat(a.offer(new byte[8 << 20])).isTrue();
    assertThat(a.offer(new byte[1])).isFalse();
  }

  private static void play(
      Side a, Side b, List<Letter> toA, List<Letter> toB, Random random, int ticks)
      throws IOException {
    for (int i = 0; i < ticks && !(a.hasEnded() && b.hasEnded()); i++) {
      a.step(toA, toB, random, i * TICK);
      b.step(toB, toA, random, i * TICK);
    }
  }
}
