/** Carries coded errors from a gRPC server to its clients, as the statuses of Google's AIP-193. */
@NullMarked
package dev.errc.grpc;

import org.jspecify.annotations.NullMarked;
