"""`hybrid demo`: a short trading day over real FIX sockets, narrated and checked."""
