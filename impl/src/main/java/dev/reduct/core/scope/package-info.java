/** What a term can refer to: the features of its language, and the definitions so far. */
package dev.reduct.core.scope;
