"""The handlers that publish: books and trades, trading status, and what is listed. Only to sessions that ask."""
