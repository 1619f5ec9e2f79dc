package dev.reduct.core.typing;

import static dev.reduct.core.typing.Checking.type;
import static dev.reduct.core.typing.Checking.verdict;
import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.derivation.Derivation;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SubtypingTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      {a:Nat, b:All X. X} # {b:All Y. Y, a:Nat} # S-Refl
      Top # Top # S-Refl
      Nat # Top # S-Top
      Bot # Nat # S-Bot
      Top -> Nat # Nat -> Top # S-Arrow
      Nat -> Nat # Top -> Nat #
      {a:Nat, b:Nat} # {a:Nat} # S-Rcd
      <a:Nat> # <a:Nat, b:Nat> # S-Variant
      <a:Nat, b:Nat> # <a:Nat> #
      All X<:Nat. X # All X<:Nat. Nat # S-All
      All X. Nat # All X<:Nat. Nat #
      {Some X, Nat} # {Some X, Top} # S-Some
      Nat & Bot # Nat & Nat # S-Lazy
      Box Nat # Box Top # S-Box
      Ref Nat # Ref Top #
      Ref Nat # Source Nat # S-RefSource
      Ref Top # Sink Nat # S-RefSink
      Source Nat # Source Top # S-Source
      Sink Top # Sink Nat # S-Sink
      Rec X. {Nat, X} # {Nat, Rec X. {Nat, X}} #
      """)
  void firstRuleThatFitsDecides(String subtype, String supertype, String rule) {
    assertThat(
            Reduct.core()
                .deriveSubtype(type(subtype), type(supertype))
                .map(Derivation::rule)
                .getOrNull())
        .isEqualTo(rule);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      {a:Nat, b:Nat} # {b:Bool, c:Nat} # {b:Top} # {a:Nat, b:Bot, c:Nat}
      <a:Nat, b:Nat> # <c:Nat, b:Nat> # <a:Nat, b:Nat, c:Nat> # <b:Nat>
      {a:Nat} -> Nat # {b:Nat} -> Bool # {a:Nat, b:Nat} -> Top # {} -> Bot
      Ref Nat # Ref Bool # Source Top # Bot
      Source Nat # Source Bool # Source Top # Source Bot
      Sink Nat # Sink Bool # Sink Bot # Sink Top
      Sink Nat # Ref Bool # Sink Bot # Bot
      Sink Nat # Source Nat # Top # Bot
      Nat & Box Nat # Nat & Box Bool # Nat & Box Top # Nat & Box Bot
      All X<:{a:Nat}. X # All Y<:{a:Nat}. {b:Nat} # All X<:{a:Nat}. {} # All X<:{a:Nat}. Bot
      {Some X, {X, Nat}} # {Some X, {X, Bool}} # {Some X, {X, Top}} # {Some X, {X, Bot}}
      """)
  void joinAndMeetFollowTheTable(String s, String t, String join, String meet) {
    String branches = "if true then inert[%s] else inert[%s]";

    assertThat(verdict("full", branches.formatted(s, t))).isEqualTo(type(join).toString());
    assertThat(verdict("full", branches.formatted("(" + s + ") -> Nat", "(" + t + ") -> Nat")))
        .isEqualTo(type("(" + meet + ") -> Nat").toString());
  }
}
