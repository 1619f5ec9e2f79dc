package dev.reduct.core.program;

import static dev.reduct.core.engine.Runs.term;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Codec;
import dev.reduct.core.Term;
import dev.reduct.source.Diagnostics;
import io.vavr.control.Option;
import java.lang.invoke.MethodHandles;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class CodecTest {
  record Item(String name, long cents) {}

  enum Colour {
    RED,
    DARK_GREEN
  }

  sealed interface Tree {}

  record Leaf(Colour colour) implements Tree {}

  record Fork(Forest children, Optional<Tree> spare) implements Tree {}

  record Forest(List<Tree> trees, Option<Forest> more) {}

  record Stamped(Duration age) {}

  sealed interface Binary {}

  record Tip() implements Binary {}

  record Node(Binary left, Binary right) implements Binary {}

  record Chain(Optional<Chain> next) {}

  private static final Calculus CORE = Reduct.core();
  private static final Codec<Item> ITEM = derive(Item.class);

  @Test
  void recordIsARecordOfItsComponents() {
    assertThat(ITEM.type()).hasToString("{name:String, cents:Nat}");
    assertThat(ITEM.toTerm(new Item("tea", 5))).isEqualTo(term("{name=\"tea\", cents=5}"));
    assertThat(ITEM.fromTerm(term("{cents=5, spare=unit, name=\"tea\"}")))
        .isEqualTo(new Item("tea", 5));
  }

  @Test
  void enumIsAVariantOfUnits() {
    assertThat(derive(Colour.class).type()).hasToString("<red:Unit, dark_green:Unit>");
  }

  @Test
  void mutuallyRecursiveValueHasTheCodecsTypeAndComesBack() {
    Tree leaf = new Leaf(Colour.DARK_GREEN);
    Forest inner = new Forest(List.of(leaf, leaf), Option.none());
    Tree fork = new Fork(new Forest(List.of(leaf), Option.some(inner)), Optional.of(leaf));

    roundTrip(derive(Tree.class), new Fork(inner, Optional.of(fork)));
    roundTrip(derive(Forest.class), new Forest(List.of(fork), Option.some(inner)));
  }

  @Test
  void deepValueDoesNotOverflowTheStack() {
    Chain chain = new Chain(Optional.empty());
    for (int i = 0; i < 30_000; i++) {
      chain = new Chain(Optional.of(chain));
    }
    Codec<Chain> codec = derive(Chain.class);

    Chain back = codec.fromTerm(codec.toTerm(chain));

    assertThat(Stream.iterate(back, it -> it.next().isPresent(), it -> it.next().get()).count())
        .isEqualTo(30_000);
  }

  @Test
  void sharedValueIsConvertedOnce() {
    Binary tree = new Tip();
    for (int i = 0; i < 100; i++) {
      tree = new Node(tree, tree);
    }
    Codec<Binary> codec = derive(Binary.class);

    Node back = (Node) codec.fromTerm(codec.toTerm(tree));

    assertThat(back.left() == back.right()).isTrue();
  }

  @Test
  void misuseSaysWhatToChange() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> derive(Stamped.class))
        .withMessageContaining("Stamped.age has no codec");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Codec.LONG.fromTerm(term("true")))
        .withMessageContaining("`true` is no value of the type `Nat`");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Codec.INTEGER.fromTerm(term("4294967296")))
        .withMessageContaining("use Codec.BIG_INTEGER");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ITEM.toTerm(new Item(null, 1)))
        .withMessageContaining("use Codec.option");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Codec.function(ITEM, ITEM).fromTerm(term("lambda x. x")))
        .withMessageContaining("use Calculus.toJava");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> CORE.define("if", Codec.LONG, 1L))
        .withMessageContaining("no name of a term");
  }

  private static <T> void roundTrip(Codec<T> codec, T value) {
    Term term = codec.toTerm(value);

    assertThat(CORE.typeOf(term).getOrElseThrow(Diagnostics::toException)).isEqualTo(codec.type());
    assertThat(codec.fromTerm(term)).isEqualTo(value);
  }

  private static <T> Codec<T> derive(Class<T> type) {
    return Codec.derive(type, MethodHandles.lookup());
  }
}
