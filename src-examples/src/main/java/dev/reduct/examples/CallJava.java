package dev.reduct.examples;

import static dev.reduct.dsl.Terms.term;
import static dev.reduct.source.Diagnostics.orThrow;

import dev.reduct.Reduct;
import dev.reduct.core.Calculus;
import dev.reduct.core.Codec;
import java.lang.invoke.MethodHandles;
import java.util.function.Function;

/** Gives a program a Java function, and takes a function of the program back to Java. */
public final class CallJava {
  private CallJava() {}

  record Item(String name, long cents) {}

  public static void main(String[] arguments) {
    Calculus shop =
        Reduct.core().define("vat", Codec.function(Codec.LONG, Codec.LONG), cents -> cents / 5);
    Codec<Item> item = Codec.derive(Item.class, MethodHandles.lookup());
    Function<Item, Long> tax =
        orThrow(
            shop.toJava(
                term("lambda i:{cents:Nat}. vat i.cents"), Codec.function(item, Codec.LONG)));

    System.out.println(item.type());
    System.out.println(item.toTerm(new Item("tea", 500)));
    System.out.println(tax.apply(new Item("tea", 500)));
  }
}
