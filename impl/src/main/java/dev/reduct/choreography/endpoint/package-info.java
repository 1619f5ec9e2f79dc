/** Runs one location of a network over a transport, and checks all that its peers send. */
package dev.reduct.choreography.endpoint;
