/** Runs one location of a choreography through a broker, whose client it loads only then. */
package dev.reduct.cli.broker;
