package dev.reduct.cell;

import dev.reduct.binding.Syntax;
import dev.reduct.binding.internal.NodeSyntax;
import dev.reduct.binding.internal.generate.Nodes;
import dev.reduct.cell.internal.ArrowTypeNode;
import dev.reduct.cell.internal.BoolTypeNode;
import dev.reduct.cell.internal.CellsTypeNode;
import dev.reduct.cell.internal.CellsVarTypeNode;
import dev.reduct.cell.internal.DomTypeNode;
import dev.reduct.cell.internal.IntTypeNode;
import dev.reduct.cell.internal.NamedTypeNode;
import dev.reduct.cell.internal.PhraseNode;
import dev.reduct.cell.internal.ProductTypeNode;
import dev.reduct.cell.internal.Spelling;
import dev.reduct.cell.internal.TextTypeNode;
import dev.reduct.cell.internal.VarTypeNode;
import java.util.List;

/**
 * A type of the M-calculus. A process has a type {@link Cells}, which bounds the cells that it has
 * or may make; the other types are those of values. {@code toString} gives the written form.
 */
@Nodes(base = PhraseNode.Type.class, named = "*TypeNode")
public sealed interface CellType {
  /** The generic operations of this sort, which has no variables. */
  Syntax<CellType> SYNTAX = NodeSyntax.withoutVariables(CellType.class);

  /** {@code int}. */
  sealed interface Int extends CellType permits IntTypeNode {
    /** Returns this type. */
    static Int of() {
      return new IntTypeNode();
    }
  }

  /** {@code bool}. */
  sealed interface Bool extends CellType permits BoolTypeNode {
    /** Returns this type. */
    static Bool of() {
      return new BoolTypeNode();
    }
  }

  /** {@code string}. */
  sealed interface Text extends CellType permits TextTypeNode {
    /** Returns this type. */
    static Text of() {
      return new TextTypeNode();
    }
  }

  /** {@code cell}, the type of the name of a cell. */
  sealed interface Dom extends CellType permits DomTypeNode {
    /** Returns this type. */
    static Dom of() {
      return new DomTypeNode();
    }
  }

  /** {@code unit} or {@code (A, B, ...)}: never of one item. */
  sealed interface Product extends CellType permits ProductTypeNode {
    /** Returns the product of these parts. */
    static Product of(List<CellType> items) {
      if (items.size() == 1) {
        throw new IllegalArgumentException("a product never has exactly one item");
      }
      return new ProductTypeNode(items);
    }

    /** Returns the types of the items. */
    List<CellType> items();
  }

  /** {@code 't}, quantified in the type of a name. */
  sealed interface Var extends CellType permits VarTypeNode {
    /** Returns the variable of these parts. */
    static Var of(String name) {
      Spelling.requireTypeVariable(name);
      return new VarTypeNode(name);
    }

    /** Returns the spelling, without its apostrophe. */
    String name();
  }

  /** {@code A -> R}. A resource has an arrow whose result is a {@link Cells}. */
  sealed interface Arrow extends CellType permits ArrowTypeNode {
    /** Returns the arrow of these parts. */
    static Arrow of(CellType parameter, CellType result) {
      return new ArrowTypeNode(parameter, result);
    }

    /** Returns the type of the argument. */
    CellType parameter();

    /** Returns the type of the result. */
    CellType result();
  }

  /** A multiset of cell names, such as <code>{a, 'r}</code>. */
  sealed interface Cells extends CellType permits CellsTypeNode {
    /** Returns the multiset of these parts. */
    static Cells of(List<Element> elements) {
      return new CellsTypeNode(elements);
    }

    /** Returns the elements, with repeats. The checker gives them sorted. */
    List<Element> elements();
  }

  /** What a {@link Cells} lists. */
  sealed interface Element {}

  /** The name of one cell. */
  sealed interface Named extends Element permits NamedTypeNode {
    /** Returns the element of these parts. */
    static Named of(CellProc.Ref cell) {
      return new NamedTypeNode(cell);
    }

    /** Returns the name. */
    CellProc.Ref cell();
  }

  /** {@code 'r}, which stands for a multiset. */
  sealed interface CellsVar extends Element permits CellsVarTypeNode {
    /** Returns the element of these parts. */
    static CellsVar of(String name) {
      Spelling.requireTypeVariable(name);
      return new CellsVarTypeNode(name);
    }

    /** Returns the spelling, without its apostrophe. */
    String name();
  }
}
