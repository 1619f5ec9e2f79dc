/** Java as a client or a provider: typed ends over the fast runtime. */
package dev.reduct.session.host;
