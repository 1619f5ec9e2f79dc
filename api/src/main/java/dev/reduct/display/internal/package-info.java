/** What a scene is made of, and a class for each format. */
package dev.reduct.display.internal;
