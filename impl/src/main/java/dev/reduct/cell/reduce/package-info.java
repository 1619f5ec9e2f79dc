/** The rules of reduction and routing, which both the definition and the machine apply. */
package dev.reduct.cell.reduce;
