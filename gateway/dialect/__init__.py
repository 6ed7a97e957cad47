"""Our FIX dialect. Each desk turns one family of messages into commands, and events into messages."""
