"""The FIX session layer: QuickFIX's sessions, and the sockets that carry them."""
