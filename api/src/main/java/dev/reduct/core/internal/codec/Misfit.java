package dev.reduct.core.internal.codec;

import dev.reduct.binding.internal.Mapper;
import dev.reduct.binding.internal.Node;
import dev.reduct.core.Codec;
import dev.reduct.core.Term;
import dev.reduct.core.internal.NatLitNode;
import java.math.BigInteger;

/** Says that a term is not what a codec can read. */
public final class Misfit extends IllegalArgumentException {
  private static final long serialVersionUID = 1;
  private static final int MOST_SHOWN = 200;

  /** A long numeral is large too, since it is slow to print. */
  private static final int BITS_PER_NODE = 1 << 8;

  private final boolean hasRightType;

  private Misfit(String message, boolean hasRightType) {
    super(message);
    this.hasRightType = hasRightType;
  }

  static Misfit of(Term value, Codec<?> codec) {
    return new Misfit(
        "`%s` is no value of the type `%s`: use the codec of its type, or evaluate it first"
            .formatted(brief(value), codec.type()),
        false);
  }

  static Misfit tooLarge(BigInteger number, String javaType, String wider) {
    int bits = number.abs().bitLength();
    Object shown = bits <= 2 * Long.SIZE ? number : "a number of " + bits + " bits";
    return new Misfit(
        "%s does not fit a Java %s: use Codec.%s".formatted(shown, javaType, wider), true);
  }

  /** Tells whether the term has the codec's type, and only the Java type is too small for it. */
  public boolean hasRightType() {
    return hasRightType;
  }

  /** Returns the start of a term's text. A term that may be huge is not printed. */
  public static String brief(Term term) {
    String text = new Measure().isSmall((Node) term) ? term.toString() : "(a large term)";
    return text.length() <= MOST_SHOWN ? text : text.substring(0, MOST_SHOWN) + "...";
  }

  private static final class Measure extends Mapper {
    private int nodes;

    boolean isSmall(Node node) {
      mapped(node);
      return nodes <= MOST_SHOWN;
    }

    @Override
    protected Node mapped(Node part) {
      nodes += 1 + (part instanceof NatLitNode n ? n.value().bitLength() / BITS_PER_NODE : 0);
      return nodes > MOST_SHOWN ? part : part.map(this);
    }
  }
}
