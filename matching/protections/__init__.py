"""What a firm or a class may ask for, to limit what its orders and quotes can do."""
