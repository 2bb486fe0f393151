"""Makes a network of the lines and symbols of one plan."""
