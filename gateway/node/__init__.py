"""This process's current role: starting, a standby, or the primary that serves the FIX sessions."""
