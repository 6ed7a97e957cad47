"""Our FIX dialect. Each handler turns one family of messages into commands, and events into messages."""
