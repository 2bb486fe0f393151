"""What goes out: a module for each kind of result. Quantities are in SI."""
