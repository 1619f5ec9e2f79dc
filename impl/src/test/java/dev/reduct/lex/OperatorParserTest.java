package dev.reduct.lex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.reduct.print.Precedence;
import dev.reduct.source.Source;
import dev.reduct.source.internal.Rejection;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OperatorParserTest {
  private static final Lexicon LEXICON =
      Lexicon.withNames(Lexicon::isAsciiLetter, Lexicon::isAsciiLetter)
          .symbols("& < = + - * ;")
          .strings(new Lexicon.Strings("", false, false))
          .build();

  private enum Level implements Precedence {
    SEQUENCE,
    COMPARISON,
    SUM,
    PRODUCT;

    static Level of(String sign) {
      return switch (sign) {
        case "&", ";" -> SEQUENCE;
        case "<", "=" -> COMPARISON;
        case "+", "-" -> SUM;
        default -> PRODUCT;
      };
    }

    @Override
    public Associativity associativity() {
      return switch (this) {
        case SEQUENCE -> Associativity.RIGHT;
        case COMPARISON -> Associativity.NONE;
        case SUM, PRODUCT -> Associativity.LEFT;
      };
    }
  }

  private static final OperatorTable<String> TABLE =
      new OperatorTable<>(Stream.of("&", ";", "<", "=", "+", "-", "*"), Level::of);

  @ParameterizedTest
  @CsvSource({
    "a + b * c - d, ((a + (b * c)) - d)",
    "a & b & c, (a & (b & c))",
    "a < b + c & d = e, ((a < (b + c)) & (d = e))",
    "a \"+\" b, a"
  })
  void operatorsGroupAsTheTableSays(String text, String grouped) {
    assertThat(read(text)).isEqualTo(grouped);
  }

  @Test
  void theSecondComparisonOfAChainIsAnError() {
    assertThatThrownBy(() -> read("a < b + c = d"))
        .isInstanceOfSatisfying(
            Rejection.class,
            error -> assertThat(error.report().span().get().text()).isEqualTo("="));
  }

  @Test
  void aLongChainToTheRightDoesNotOverflowTheStack() {
    assertThat(read("a ; ".repeat(100_000) + "b")).isEqualTo("b");
  }

  /** Returns the text in full parentheses. A {@code ;} drops its left side. */
  private static String read(String text) {
    return new OperatorParser<String, String>(new Tokens(LEXICON, Source.of("t", text)), TABLE) {
      @Override
      protected String operand(int level) {
        return tokens.name("a name").text();
      }

      @Override
      protected String operation(
          String operator, Token sign, String left, String right, int start) {
        return operator.equals(";") ? right : "(" + left + " " + operator + " " + right + ")";
      }
    }.operations(OperatorParser.LOOSEST);
  }
}
