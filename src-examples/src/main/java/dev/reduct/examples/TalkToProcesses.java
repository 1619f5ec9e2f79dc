package dev.reduct.examples;

import static dev.reduct.dsl.Sessions.END;
import static dev.reduct.dsl.Sessions.internalChoice;
import static dev.reduct.dsl.Sessions.on;
import static dev.reduct.dsl.Sessions.process;
import static dev.reduct.dsl.Sessions.protocol;
import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.session.ChannelEnd;
import dev.reduct.session.ProcDef;
import dev.reduct.session.SessionHost;
import dev.reduct.session.SessionType;
import dev.reduct.source.DiagnosticException;
import dev.reduct.transition.Limits;
import java.util.ArrayList;
import java.util.List;

/** Builds binary numbers as session-typed processes, runs them, and feeds one from Java. */
public final class TalkToProcesses {
  private TalkToProcesses() {}

  public static void main(String[] arguments) {
    SessionType bin = protocol("bin", self -> internalChoice("b0", self, "b1", self, "e", END));
    ProcDef zero = process("zero").provides("z", bin).as((self, z) -> z.send("e", z.close()));
    ProcDef plus1 =
        process("succ")
            .uses("x", bin)
            .provides("y", bin)
            .as(
                (self, x, out) ->
                    x.branch(
                        on("b0", out.send("b1", out.forward(x))),
                        on("b1", out.send("b0", out.call(self, x))),
                        on("e", out.send("b1", out.send("e", x.await(out.close()))))));

    System.out.println(orThrow(Reduct.sessions().run(plus1.fedBy(zero), Limits.DEFAULT)).labels());

    try (SessionHost host = orThrow(Reduct.sessions().check(plus1)).host(Limits.DEFAULT)) {
      SessionHost.Ends three = host.channel(bin);
      ChannelEnd four = host.start("succ", three.client());
      three.provider().sendLabel("b1").sendLabel("b1").sendLabel("e").close();
      try {
        four.sendLabel("b0");
      } catch (DiagnosticException wrong) {
        // The end is as it was.
        System.out.println(wrong.diagnostics().first().kind());
      }
      List<String> bits = new ArrayList<>();
      while (!bits.contains("e")) {
        bits.add(four.receiveLabel());
      }
      four.await();
      System.out.println(String.join(" ", bits));
    }
  }
}
