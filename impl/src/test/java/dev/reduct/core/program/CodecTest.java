package dev.reduct.core.program;

import static dev.reduct.core.engine.Runs.term;
import static dev.reduct.source.Diagnostics.orThrow;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Codec;
import dev.reduct.core.Term;
import io.vavr.control.Option;
import java.lang.invoke.MethodHandles;
import java.math.BigInteger;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Function;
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

  record Ledger(
      long count,
      @Codec.Signed int small,
      @Codec.Signed BigInteger large,
      Map<@Codec.Signed Long, Ledger> parts) {}

  record Mislabelled(@Codec.Signed List<Long> changes) {}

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
  void signedNumberIsASignWithAMagnitude() {
    assertThat(Codec.SIGNED_LONG.toTerm(-3L)).isEqualTo(term("<neg=3> as <pos:Nat, neg:Nat>"));
    assertThat(Codec.SIGNED_LONG.toTerm(0L)).isEqualTo(term("<pos=0> as <pos:Nat, neg:Nat>"));
    assertThat(Codec.SIGNED_LONG.fromTerm(term("<neg=0>"))).isZero();
  }

  @Test
  void signedNumberGoesAsFarAsItsJavaType() {
    roundTrip(Codec.SIGNED_INTEGER, Integer.MIN_VALUE);
    roundTrip(Codec.SIGNED_INTEGER, Integer.MAX_VALUE);
    roundTrip(Codec.SIGNED_LONG, Long.MIN_VALUE);
    roundTrip(Codec.SIGNED_LONG, Long.MAX_VALUE);
    assertRefused(Codec.SIGNED_INTEGER, "<pos=2147483648>", "int: use Codec.SIGNED_BIG_INTEGER");
    assertRefused(Codec.SIGNED_INTEGER, "<neg=2147483649>", "-2147483649 does not fit a Java int");
    assertRefused(Codec.SIGNED_LONG, "<pos=9223372036854775808>", "does not fit a Java long");
    assertRefused(Codec.SIGNED_LONG, "<neg=9223372036854775809>", "does not fit a Java long");
  }

  @Test
  void mapIsAnAssociationListWhoseFirstKeyCounts() {
    Codec<Map<String, Long>> prices = Codec.mapOf(Codec.STRING, Codec.LONG);
    Term update =
        term("lambda m:(%s). fold [%1$s] <cons={{\"tea\", 9}, m}>".formatted(prices.type()));
    Function<Map<String, Long>, Map<String, Long>> updated =
        orThrow(CORE.toJava(update, Codec.function(prices, prices)));

    assertThat(prices.type()).hasToString("Rec L. <nil:Unit, cons:{{String, Nat}, L}>");
    assertThat(updated.apply(new TreeMap<>(Map.of("bun", 1L, "jam", 2L, "tea", 3L))))
        .containsExactly(Map.entry("tea", 9L), Map.entry("bun", 1L), Map.entry("jam", 2L));
  }

  @Test
  void recordsOfSignedNumbersAndMapsComeBack() {
    Codec<Ledger> codec = derive(Ledger.class);
    Random random = new Random(1);

    assertThat(codec.type().toString()).contains("count:Nat, small:<pos:Nat, neg:Nat>");
    for (int i = 0; i < 100; i++) {
      roundTrip(codec, ledger(random, 3));
    }
  }

  @Test
  void signedNumbersAndMapsSayWhatDoesNotFit() {
    Codec<Map<String, Long>> prices = Codec.mapOf(Codec.STRING, Codec.LONG);

    for (String other : List.of("3", "<minus=3>", "<neg=true>")) {
      assertRefused(Codec.SIGNED_LONG, other, "is no value of the type `<pos:Nat, neg:Nat>`");
    }
    assertRefused(prices, "fold <cons={1, fold <nil=unit>}>", "of the type `{String, Nat}`");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> prices.toTerm(Collections.singletonMap("tea", null)))
        .withMessageContaining("null is no value of the type `Nat`");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> ITEM.toTerm(new Item("tea", -1)))
        .withMessageContainingAll("-1", "Codec.SIGNED_LONG", "@Codec.Signed");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> derive(Mislabelled.class))
        .withMessageContaining("Mislabelled.changes has @Signed on a java.util.List");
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

    assertThat(orThrow(CORE.typeOf(term))).isEqualTo(codec.type());
    assertThat(codec.fromTerm(term)).isEqualTo(value);
  }

  private static void assertRefused(Codec<?> codec, String value, String reason) {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> codec.fromTerm(term(value)))
        .withMessageContaining(reason);
  }

  private static Ledger ledger(Random random, int depth) {
    Map<Long, Ledger> parts = new HashMap<>();
    for (int i = random.nextInt(depth + 1); i > 0; i--) {
      parts.put(random.nextLong() >> random.nextInt(64), ledger(random, depth - 1));
    }
    BigInteger large = BigInteger.valueOf(random.nextLong()).pow(3).shiftRight(random.nextInt(200));
    return new Ledger(random.nextInt(10), random.nextInt(), large, parts);
  }

  private static <T> Codec<T> derive(Class<T> type) {
    return Codec.derive(type, MethodHandles.lookup());
  }
}
