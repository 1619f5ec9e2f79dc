package dev.reduct.examples;

import static dev.reduct.dsl.Choreographies.local;
import static dev.reduct.dsl.Choreographies.role;
import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.choreography.Choreography;
import dev.reduct.choreography.Network;
import dev.reduct.choreography.Role;
import dev.reduct.transition.Limits;

/** Builds a choreography in Java, projects it, and runs a thread for each location. */
public final class ProjectAChoreography {
  private ProjectAChoreography() {}

  public static void main(String[] arguments) {
    Role buyer = role("Buyer");
    Role seller = role("Seller");
    Choreography sale =
        seller.sends(
            local(80),
            buyer,
            "price",
            price ->
                buyer.decides(
                    price.lessThan(100),
                    buyer.selects("L", seller, seller.computes(local(1))),
                    buyer.selects("R", seller, seller.computes(local(0)))));
    Network network = orThrow(Reduct.choreographies().project(sale));

    System.out.println(network);
    System.out.println(
        orThrow(Reduct.choreographies().run(network, Limits.DEFAULT)).valueAt(seller));
  }
}
