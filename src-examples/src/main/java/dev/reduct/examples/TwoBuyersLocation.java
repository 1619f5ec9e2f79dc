package dev.reduct.examples;

import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.choreography.ChoreographyCalculus;
import dev.reduct.choreography.ChoreographyOutcome;
import dev.reduct.choreography.HostFunction;
import dev.reduct.choreography.LocalCodec;
import dev.reduct.choreography.Network;
import dev.reduct.choreography.Role;
import dev.reduct.jms.JmsTransport;
import dev.reduct.source.Source;
import java.io.IOException;
import java.time.Duration;
import org.apache.activemq.artemis.jms.client.ActiveMQConnectionFactory;

/**
 * One location of the two-buyer protocol. Its arguments are the broker's URL, the run and the
 * location.
 */
public final class TwoBuyersLocation {
  private static final String PROTOCOL =
      """
      foreign price : string -> int := "catalogue.price";
      main :=
        Alice."Types and Programming Languages" ~> Seller.title;
        let Seller.quote := Seller.(price title) in
        Seller.quote ~> Alice.quote;
        Seller.quote ~> Bob.quote;
        Alice.(quote / 2) ~> Bob.share;
        if Bob.(quote - share <= 50)
        then Bob[BUY] ~> Alice, Seller;
             Bob."12 Elm St" ~> Seller.address;
             (Alice.(quote / 2), Bob.(quote - share), Seller.("ship to " ^ address))
        else Bob[QUIT] ~> Alice, Seller;
             (Alice.0, Bob.0, Seller."no sale");
      """;

  private TwoBuyersLocation() {}

  public static void main(String[] arguments) throws IOException {
    Role self = Role.of(arguments[2]);
    HostFunction price =
        HostFunction.of("catalogue.price", LocalCodec.STRING, LocalCodec.LONG, title -> 85L);
    ChoreographyCalculus pirouette = Reduct.choreographies().define(Role.of("Seller"), price);
    Network network =
        orThrow(
            pirouette
                .parseProgram(Source.of("two-buyers.pir", PROTOCOL))
                .flatMap(program -> pirouette.project(program.choreography())));

    try (ActiveMQConnectionFactory broker = new ActiveMQConnectionFactory(arguments[0])) {
      ChoreographyOutcome result =
          orThrow(
              pirouette
                  .endpoint(network, self)
                  .withPeerTimeout(Duration.ofMinutes(1))
                  .run(JmsTransport.connect(broker, arguments[1], self)));
      System.out.println(self + " = " + result.valueAt(self));
    }
  }
}
