"""The handlers that publish books, trades, trading status and security definitions to the sessions that ask."""
