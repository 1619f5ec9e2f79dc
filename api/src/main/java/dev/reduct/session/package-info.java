/**
 * Processes with intuitionistic linear session types. Start at {@link
 * dev.reduct.session.SessionCalculus}.
 */
package dev.reduct.session;
