"""Small parts that know nothing of FIX or trading: errors, logs, files, sockets and rate limits."""
