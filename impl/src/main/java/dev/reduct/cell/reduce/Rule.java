package dev.reduct.cell.reduce;

import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The rules of reduction. Each prints as its name: {@code Mess-Plasm-In}. */
public enum Rule {
  BETA,
  IF_THEN,
  IF_ELSE,
  PRIM,
  RES,
  PASSIV,
  MESS_PLASM_IN,
  MESS_PLASM_OUT,
  MESS_FILTER_OUT,
  MEM_MESS_OUT,
  PLASM_MESS_OUT,
  MESS_ERR,
  MESS_OUTPUT,
  ADDR_FINAL_PLASM,
  ADDR_FINAL_MEM,
  ADDR_MEM,
  ADDR_PLASM,
  ADDR_MEM_IN,
  ADDR_FILTER_IN,
  ADDR_PLASM_IN,
  ADDR_MEM_OUT,
  ADDR_PLASM_OUT,
  ADDR_FILTER_OUT,
  /** No rule of the calculus: a Java handler takes a message. */
  HANDLE;

  private final String title =
      Stream.of(name().split("_"))
          .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
          .collect(Collectors.joining("-"));

  @Override
  public String toString() {
    return title;
  }
}
