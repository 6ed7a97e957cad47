"""What this process is now: starting, a standby, or the primary that serves the FIX sessions."""
