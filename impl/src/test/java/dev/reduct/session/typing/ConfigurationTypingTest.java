package dev.reduct.session.typing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.reduct.Reduct;
import dev.reduct.binding.Name;
import dev.reduct.session.Channel;
import dev.reduct.session.SessionCalculus;
import dev.reduct.session.SessionJudgment;
import dev.reduct.session.SessionJudgment.Typed;
import dev.reduct.session.internal.Sequent;
import dev.reduct.source.internal.Rejection;
import java.util.List;
import org.junit.jupiter.api.Test;

class ConfigurationTypingTest {
  private static final SessionCalculus SESSIONS = Reduct.sessions();
  private static final SessionJudgment CLOSER = object("close x", typed("x", "1"));
  private static final SessionJudgment WAITER =
      object("wait x ; close z", typed("z", "1"), typed("x", "1"));

  private static Typed typed(String channel, String type) {
    return new Typed(
        Channel.SYNTAX.variable(Name.of(Channel.class, channel)), SESSIONS.parseType(type).get());
  }

  private static SessionJudgment object(String process, Typed provides, Typed... uses) {
    return new Sequent(List.of(uses), SESSIONS.parse(process).get(), provides);
  }

  private static String verdict(List<SessionJudgment> objects, Typed... anInterface) {
    return Rejection.caught(
            () -> {
              ConfigurationTyping.check(
                  ProgramChecker.check(List.of()), objects, List.of(anInterface));
              return "well typed";
            })
        .getOrElseGet(errors -> errors.first().kind());
  }

  @Test
  void theObjectsMustBeAForestUnderTheInterface() {
    Typed x = typed("x", "1");
    Typed z = typed("z", "1");

    assertThat(verdict(List.of(CLOSER, WAITER), z)).isEqualTo("well typed");
    assertThat(verdict(List.of(WAITER), z)).isEqualTo("unbound");
    assertThat(verdict(List.of(CLOSER, CLOSER, WAITER), z)).isEqualTo("duplicate-name");
    assertThat(verdict(List.of(CLOSER, WAITER), z, x)).isEqualTo("reused-channel");
    assertThat(verdict(List.of(WAITER, object("x <-> z", x, z)))).isEqualTo("unused-channel");
  }

  @Test
  void eachViewMustBeDerivableAndFitItsClient() {
    SessionJudgment chooser = object("z.l ; close z", typed("z", "+{l : 1}"));

    assertThat(verdict(List.of(chooser), typed("z", "+{l : 1, r : 1}"))).isEqualTo("well typed");
    assertThat(verdict(List.of(chooser), typed("z", "+{r : 1}"))).isEqualTo("type-mismatch");
    assertThat(verdict(List.of(object("close z", typed("z", "+{}"))), typed("z", "+{}")))
        .isEqualTo("protocol-mismatch");
  }
}
