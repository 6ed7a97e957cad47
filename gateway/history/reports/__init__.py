"""`hybrid report`: tables made from a journal, which is only read."""
