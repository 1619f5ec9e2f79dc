package dev.reduct.core.internal;

import dev.reduct.core.Type;

/** One instance of each type that has no parts. */
public final class CommonTypes {
  public static final Type TOP = new TopTypeNode();
  public static final Type BOT = new BotTypeNode();
  public static final Type BOOL = new PrimitiveTypeNode(Type.Primitive.Kind.BOOL);
  public static final Type NAT = new PrimitiveTypeNode(Type.Primitive.Kind.NAT);
  public static final Type UNIT = new PrimitiveTypeNode(Type.Primitive.Kind.UNIT);
  public static final Type STRING = new PrimitiveTypeNode(Type.Primitive.Kind.STRING);
  public static final Type FLOAT = new PrimitiveTypeNode(Type.Primitive.Kind.FLOAT);

  private CommonTypes() {}
}
