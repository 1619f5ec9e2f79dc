/** The conversions between Java values and terms. */
package dev.reduct.core.internal.codec;
