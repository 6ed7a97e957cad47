"""FIX: QuickFIX sessions, the sockets that carry them, and our dialect."""
