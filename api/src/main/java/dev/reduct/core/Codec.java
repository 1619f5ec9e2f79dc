package dev.reduct.core;

import dev.reduct.core.internal.codec.Conversion;
import dev.reduct.core.internal.codec.Deriver;
import dev.reduct.core.internal.codec.EntryOf;
import dev.reduct.core.internal.codec.FunctionOf;
import dev.reduct.core.internal.codec.ListOf;
import dev.reduct.core.internal.codec.OptionOf;
import dev.reduct.core.internal.codec.Scalar;
import dev.reduct.core.internal.codec.SignedOf;
import io.vavr.control.Option;
import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import java.lang.invoke.MethodHandles;
import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * How the values of a Java type are written as terms of one type of the core.
 *
 * {@snippet :
 * record Item(String name, long cents) {}
 * Codec<Item> item = Codec.derive(Item.class, MethodHandles.lookup());
 * item.type()                           // {name:String, cents:Nat}
 * item.toTerm(new Item("tea", 500))     // {name="tea", cents=500}
 * }
 *
 * <p>A codec is immutable and takes values of any depth. Later releases may add methods.
 *
 * @param <T> the Java type
 */
@SuppressWarnings(
    "ClassInitializationDeadlock") // No default method, so no subclass waits for this.
public sealed interface Codec<T> permits Conversion {
  /** {@code Bool}. */
  Codec<Boolean> BOOLEAN = Scalar.booleans();

  /** {@code Nat}, as far as an {@code int} goes. */
  Codec<Integer> INTEGER = Scalar.integers();

  /** {@code Nat}, as far as a {@code long} goes. */
  Codec<Long> LONG = Scalar.longs();

  /** All of {@code Nat}. */
  Codec<BigInteger> BIG_INTEGER = Scalar.bigIntegers();

  /** {@code <pos:Nat, neg:Nat>}, as far as an {@code int} goes. */
  Codec<Integer> SIGNED_INTEGER = SignedOf.integers();

  /** {@code <pos:Nat, neg:Nat>}, as far as a {@code long} goes. */
  Codec<Long> SIGNED_LONG = SignedOf.longs();

  /**
   * All of {@code <pos:Nat, neg:Nat>}, a sign with a magnitude: -3 is {@code <neg=3>}. Zero is
   * written {@code <pos=0>}, and {@code <neg=0>} is read as zero too.
   */
  Codec<BigInteger> SIGNED_BIG_INTEGER = new SignedOf();

  /** {@code Float}. */
  Codec<Double> DOUBLE = Scalar.doubles();

  /** {@code String}. */
  Codec<String> STRING = Scalar.strings();

  /** {@code Unit}, for a function that takes nothing or gives nothing. */
  Codec<Term.UnitLit> UNIT = Scalar.units();

  /**
   * Has {@link #derive} write an {@code int}, a {@code long} or a {@code BigInteger} with its sign,
   * and not as a {@code Nat}.
   *
   * {@snippet :
   * record Account(@Codec.Signed long balance, List<@Codec.Signed Long> changes) {}
   * }
   */
  @Documented
  @Retention(RetentionPolicy.RUNTIME)
  @Target(ElementType.TYPE_USE)
  @interface Signed {}

  /** Returns the codec of {@code Rec L. <nil:Unit, cons:{A, L}>}. */
  static <A> Codec<List<A>> list(Codec<A> element) {
    return new ListOf<>(Conversion.of(element));
  }

  /**
   * Returns the codec of an association list: the {@linkplain #list list} of the pairs {@code {K,
   * V}}, in the map's order. If a list has a key twice, the first pair counts, so a program updates
   * a map by putting a pair in front. Keys are compared by Java's {@code equals}.
   */
  static <K, V> Codec<Map<K, V>> mapOf(Codec<K> keys, Codec<V> values) {
    return EntryOf.maps(Conversion.of(keys), Conversion.of(values));
  }

  /** Returns the codec of {@code <none:Unit, some:A>}. */
  static <A> Codec<Option<A>> option(Codec<A> content) {
    return new OptionOf<>(Conversion.of(content));
  }

  /**
   * Returns the codec of {@code A -> B}. A function of a program can be called from Java only
   * through {@link Calculus#toJava} or as the argument of a {@linkplain Calculus#define defined}
   * function, since it needs a calculus to run in.
   */
  static <A, B> Codec<Function<A, B>> function(Codec<A> argument, Codec<B> result) {
    return new FunctionOf<>(Conversion.of(argument), Conversion.of(result));
  }

  /**
   * Returns the codec of a record, an enum or a sealed interface of those.
   *
   * <p>A record becomes a record with the names of its components as labels. An enum becomes a
   * variant of units, labelled with its constants in lower case. A sealed interface becomes a
   * variant labelled with the simple names of its classes, with a small first letter. A type that
   * holds itself becomes a {@code Rec}. A component may also have one of the types of this
   * interface's constants, or be a {@code List}, a {@code Map}, an {@code Optional}, an {@code
   * Option} or a {@code Function}. A whole number is a {@code Nat}, unless it is marked {@link
   * Signed}.
   *
   * @param lookup {@code MethodHandles.lookup()}, from code that can make the records
   * @throws IllegalArgumentException if a component has any other type; the message names it
   */
  static <T> Codec<T> derive(Class<T> type, MethodHandles.Lookup lookup) {
    return Deriver.derive(type, lookup);
  }

  /** Returns the type of the terms. */
  Type type();

  /**
   * Returns the closed value that stands for {@code value}.
   *
   * @throws IllegalArgumentException if it holds null, or a negative number for a {@code Nat}
   */
  Term toTerm(T value);

  /**
   * Returns the Java value of {@code value}. A record may have more fields than are needed.
   *
   * @throws IllegalArgumentException if it is no value of {@link #type}, or a number in it is too
   *     large for its Java type
   */
  T fromTerm(Term value);

  /** Returns the codec of the same terms for another Java type, given a conversion each way. */
  <U> Codec<U> map(Function<? super T, ? extends U> to, Function<? super U, ? extends T> from);
}
