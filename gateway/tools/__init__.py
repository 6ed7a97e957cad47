"""Programs that reach a venue only as FIX and HTTP peers. The exchange imports nothing from here."""
