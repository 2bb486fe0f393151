"""What every model that is read from a file is built of."""
